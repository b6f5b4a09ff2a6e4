//! The rate and the time left: as a bar on a terminal, and otherwise as a line now and then, for a log.

use std::io::{self, IsTerminal, Write};
use std::time::Instant;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

pub fn count(n: f64) -> String {
    if n < 1e6 { format!("{n:.0}") } else { format!("{n:.2e}") }
}

pub fn duration(seconds: f64) -> String {
    let units = [("years", 31_557_600.0), ("days", 86_400.0), ("hours", 3600.0), ("minutes", 60.0)];
    let (name, unit) = units.into_iter().find(|(_, unit)| seconds >= 1.5 * unit).unwrap_or(("seconds", 1.0));
    match seconds / unit {
        n if n < 10.0 => format!("{n:.1} {name}"),
        n => format!("{} {name}", count(n)),
    }
}

pub fn time_left(elapsed: f64, share: f64) -> String {
    duration(elapsed * (1.0 - share).max(0.0) / share)
}

pub struct Meter {
    start: Instant,
    bar: Option<ProgressBar>,
    next_news: f64,
    next_line: f64,
}

impl Meter {
    pub fn new() -> Self {
        Self { start: Instant::now(), bar: None, next_news: 0.5, next_line: 2.0 }
    }

    /// For output that may go to the same terminal.
    pub fn aside<T>(&self, write: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }

    /// `words` is given the time left, and the share that is done in a second.
    pub fn show(&mut self, share: f64, words: impl FnOnce(String, f64) -> String) {
        let elapsed = self.start.elapsed().as_secs_f64();
        if elapsed < self.next_news || share <= 0.0 {
            return;
        }
        self.next_news = elapsed + 0.1;
        let news = format!("{:.1}%, {}", 100.0 * share, words(time_left(elapsed, share), share / elapsed));
        if io::stderr().is_terminal() {
            let bar = self.bar.get_or_insert_with(|| {
                let style = ProgressStyle::with_template("{bar:16} {wide_msg}").expect("a valid template");
                ProgressBar::new(1000).with_style(style).with_finish(ProgressFinish::AndClear)
            });
            bar.set_position((1000.0 * share) as u64);
            bar.set_message(news);
        } else if elapsed >= self.next_line {
            self.next_line = elapsed + elapsed.min(600.0);
            // A log that cannot be written is no reason to stop.
            let _ = writeln!(io::stderr(), "{news}");
        }
    }
}
