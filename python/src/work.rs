//! An operation runs on a thread of its own. Python's thread waits without the GIL, and so hears Ctrl-C at once, even
//! in the middle of a long step.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, SyncSender, sync_channel};
use std::time::Duration;

use octad::shell::{Answer, Request};
use octad::{Error, Progress, Step};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

/// How often Python's signal handlers get their turn.
const PATIENCE: Duration = Duration::from_millis(50);
/// As much as a program's main thread has.
const STACK_BYTES: usize = 8 << 20;
/// How far the work may run ahead of a slow listener.
const BACKLOG: usize = 256;

enum News {
    Step(Step),
    Term(i64, Vec<u8>),
    End(Box<Result<Answer, Error>>),
}

/// The working thread's end.
struct Reporter {
    sender: SyncSender<News>,
    tells_steps: bool,
    tells_terms: bool,
    is_wanted: Arc<AtomicBool>,
}

impl Reporter {
    fn tell(&self, news: Option<News>) -> ControlFlow<()> {
        let goes_on = self.is_wanted.load(Ordering::Relaxed) && news.is_none_or(|news| self.sender.send(news).is_ok());
        if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }
}

impl Progress for Reporter {
    fn advance(&mut self, step: Step) -> ControlFlow<()> {
        self.tell(self.tells_steps.then_some(News::Step(step)))
    }

    fn term(&mut self, coefficient: i64, exponents: &[u8]) -> ControlFlow<()> {
        self.tell(self.tells_terms.then(|| News::Term(coefficient, exponents.into())))
    }
}

/// However the wait ends, the work stops at its next step.
struct Interest(Arc<AtomicBool>);

impl Drop for Interest {
    fn drop(&mut self) {
        self.0.store(false, Ordering::Relaxed);
    }
}

/// The outer error is what a signal handler or a listener raised.
pub fn run(
    py: Python<'_>,
    name: String,
    request: Request,
    on_progress: Option<&Bound<'_, PyAny>>,
    on_term: Option<&Bound<'_, PyAny>>,
) -> PyResult<Result<Answer, Error>> {
    let ((sender, mut receiver), interest) = (sync_channel(BACKLOG), Interest(Arc::new(true.into())));
    let (tells_steps, tells_terms) = (on_progress.is_some(), on_term.is_some());
    let mut reporter = Reporter { sender, tells_steps, tells_terms, is_wanted: interest.0.clone() };
    std::thread::Builder::new().name("octad".into()).stack_size(STACK_BYTES).spawn(move || {
        let outcome = Answer::new(&name, &request, &mut reporter);
        // Nobody waits for work that was cancelled.
        let _ = reporter.sender.send(News::End(outcome.into()));
    })?;
    loop {
        let receiver = &mut receiver;
        match (py.detach(move || receiver.recv_timeout(PATIENCE)), on_progress, on_term) {
            (Ok(News::End(outcome)), ..) => return Ok(*outcome),
            (Ok(News::Step(step)), Some(listener), _) => {
                listener.call1((step.task, step.done, step.total, step.bits))?;
            }
            (Ok(News::Term(coefficient, exponents)), _, Some(listener)) => {
                listener.call1((coefficient, PyTuple::new(py, exponents)?))?;
            }
            (Err(RecvTimeoutError::Disconnected), ..) => return Ok(Err(Error::Contradiction("the work has panicked"))),
            _ => {}
        }
        py.check_signals()?;
    }
}
