//! A progress bar on standard error, for work that lasts and a terminal that shows it.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use octad::{Progress, Step};

use crate::meter::time_left;

const DELAY: Duration = Duration::from_millis(500);

pub struct Bar {
    start: Instant,
    bar: Option<ProgressBar>,
    is_even: bool,
}

impl Bar {
    pub fn new() -> Self {
        Self { start: Instant::now(), bar: None, is_even: false }
    }

    /// Work that advances evenly is also given its time left.
    pub fn even(self, is_even: bool) -> Self {
        Self { is_even, ..self }
    }
}

impl Progress for Bar {
    fn advance(&mut self, step: Step) -> ControlFlow<()> {
        if self.start.elapsed() > DELAY {
            let bar = self.bar.get_or_insert_with(|| {
                let style = ProgressStyle::with_template("{bar:30} {msg}").expect("a valid template");
                ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear)
            });
            bar.set_length(step.total as u64);
            bar.set_position(step.done as u64);
            bar.set_message(if step.bits > 0 {
                format!("{} at {} bits", step.task, step.bits)
            } else if step.total == 0 {
                format!("{}: {}", step.task, step.done)
            } else if self.is_even && step.done > 0 {
                let left = time_left(self.start.elapsed().as_secs_f64(), step.done as f64 / step.total as f64);
                format!("{}, {left} left", step.task)
            } else {
                step.task.into()
            });
        }
        ControlFlow::Continue(())
    }
}
