//! Independent pieces of work on several threads. With one thread none is started, so this serves the browser too.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError, mpsc};

use crate::error::Error;
use crate::progress::Spend;

/// The threads tell of their work in pieces of at least so many nanoseconds.
const PIECE: u64 = 2_000_000;

/// The results in the order of the items. Each thread has a scratch of its own. `spend` is only called on the caller's
/// thread, and the first failure stops all.
pub fn spread<T: Send, R: Send, M: Default>(
    threads: usize,
    items: Vec<T>,
    spend: &mut Spend,
    work: impl Fn(T, &mut M, &mut Spend) -> Result<R, Error> + Sync,
) -> Result<Vec<R>, Error> {
    let threads = threads.min(items.len());
    if threads <= 1 || cfg!(target_arch = "wasm32") {
        let mut scratch = M::default();
        return items.into_iter().map(|item| work(item, &mut scratch, spend)).collect();
    }
    let (queue, has_failed) = (Mutex::new(items.into_iter().enumerate()), AtomicBool::new(false));
    let toil = |sender: mpsc::Sender<u64>| {
        let (mut scratch, mut results, mut untold) = (M::default(), Vec::new(), 0);
        let mut tell = |nanoseconds: u64| {
            // Work that costs nothing by the guess must still give the caller a chance to stop it.
            untold += nanoseconds.max(1 << 12);
            if untold >= PIECE {
                let _ = sender.send(std::mem::take(&mut untold));
            }
            if has_failed.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
        };
        let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
        while let Some((place, item)) = next() {
            let result = work(item, &mut scratch, &mut tell);
            results.push((place, result.inspect_err(|_| has_failed.store(true, Ordering::Relaxed))?));
        }
        let _ = sender.send(untold);
        Ok::<_, Error>(results)
    };
    std::thread::scope(|scope| {
        let ((sender, news), toil) = (mpsc::channel(), &toil);
        let workers: Vec<_> =
            vec![sender; threads].into_iter().map(|sender| scope.spawn(move || toil(sender))).collect();
        let mut failure = news.iter().try_for_each(spend).err();
        has_failed.fetch_or(failure.is_some(), Ordering::Relaxed);
        let mut all = Vec::new();
        for worker in workers {
            match worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)) {
                Ok(results) => all.extend(results),
                Err(error) => failure = failure.filter(|first| *first != Error::Cancelled).or(Some(error)),
            }
        }
        all.sort_by_key(|(place, _)| *place);
        failure.map_or_else(|| Ok(all.into_iter().map(|(_, result)| result).collect()), Err)
    })
}

/// The same for work that cannot fail and tells nothing.
pub fn each<T: Send, R: Send>(threads: usize, items: Vec<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    spread(threads, items, &mut |_| Ok(()), |item, (), _| Ok(work(item))).expect("nothing stops it")
}
