//! How far a run has come.

use std::io::Write;

use octad::jobs::Run;
use serde_json::json;

use crate::batch::write_json;
use crate::failure::Failure;
use crate::folder::{Folder, Stored};
use crate::meter::duration;

pub fn status<R: Stored>(folder: &Folder<R>, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let (run, mut lists, mut faults, mut worked, mut found) =
        (&folder.run, [const { Vec::new() }; 3], Vec::new(), 0.0, 0);
    let (weights, seconds) = run.weights();
    for (number, weight) in (0..).zip(&weights) {
        let (done, finds) = match folder.load(number) {
            Ok(job) => {
                let (done, finds) = run.done(&job);
                lists[usize::from(!R::is_finished(&job)) + usize::from(done == 0.0)].push(number);
                (done, finds)
            }
            Err(fault) => {
                faults.push(fault);
                (0.0, 0)
            }
        };
        (worked, found) = (worked + weight * done, found + finds);
    }
    let ((title, mut report), [finished, started, waiting]) = (run.description(), lists);
    let share = if finished.len() == weights.len() { 1.0 } else { worked / weights.iter().sum::<f64>().max(1e-9) };
    let left = seconds * (1.0 - share);
    if json {
        let faults: Vec<_> = faults.iter().map(|fault| json!({ "job": fault.job, "error": fault.cause })).collect();
        let progress = json!({
            "jobs": run.jobs(), "finished": finished.len(), "started": started, "waiting": waiting, "unusable": faults,
            "share": share, "found": found, "core_seconds_left": left,
        });
        progress.as_object().into_iter().flatten().for_each(|(key, value)| report[key] = value.clone());
        return Ok(write_json(&report, out)?);
    }
    let percent = (1000.0 * share).floor() / 10.0;
    writeln!(out, "{title}\n  Finished  {} of {} jobs, and {percent:.1}% of the work", finished.len(), run.jobs())?;
    writeln!(out, "  Found     {found} {}", R::FINDS)?;
    let mut named = [("Started", &started), ("Waiting", &waiting)].into_iter().filter(|(_, jobs)| !jobs.is_empty());
    named.try_for_each(|(name, jobs)| writeln!(out, "  {name}   {}", Run::ranges(jobs)))?;
    faults.iter().try_for_each(|fault| writeln!(out, "  Unusable  {}: {}", fault.path.display(), fault.cause))?;
    if share < 1.0 {
        writeln!(out, "  Left      roughly {} on one core", duration(left))?;
    }
    Ok(())
}
