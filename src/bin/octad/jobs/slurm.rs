//! A job array for Slurm.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use clap::Args;
use serde_json::json;

use super::Place;
use super::task::{Task, with_folder};
use crate::batch::write_json;
use crate::failure::Failure;
use crate::folder::{Stored, write_whole};
use crate::meter::duration;

/// What Slurm allows unless it is told otherwise, less one to be safe.
const USUAL_LIMIT: u32 = 1000;

#[derive(Args)]
pub struct Slurm {
    #[command(flatten)]
    place: Place,
    #[command(flatten)]
    task: Task,
    /// The most tasks in the array [default: the limit that scontrol reports, or else 1000]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    max_array_size: Option<u32>,
    /// The time limit of a task, as sbatch takes it. A task that nears it requeues itself
    #[arg(long, value_name = "TIME", default_value = "4:00:00", value_parser = one_line)]
    time: String,
    /// A further option for sbatch, like --sbatch=--partition=long. May be repeated
    #[arg(long, value_name = "OPTION", allow_hyphen_values = true, value_parser = one_line)]
    sbatch: Vec<String>,
}

fn one_line(text: &str) -> Result<String, &'static str> {
    if text.contains(char::is_control) { Err("this must be one line") } else { Ok(text.into()) }
}

/// The lesser of the two limits that a cluster can set.
fn limit_in(configuration: &str) -> Option<u32> {
    let after = |key: &str| {
        let rest = configuration.split_once(key)?.1.trim_start_matches([' ', '=']);
        rest[..rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len())].parse::<u32>().ok()
    };
    [after("MaxArraySize"), after("max_array_tasks")].into_iter().flatten().min()
}

/// Slurm reads `%` and quotes in its own lines, and has no way to escape them all.
fn quoted(path: &Path) -> Result<String, Failure> {
    let text = path.to_str().filter(|text| !text.contains(|c: char| c.is_control() || "'\"%\\".contains(c)));
    let cause =
        || Failure::refused(format!("Slurm cannot take the path {}; avoid quotes, % and \\ in it", path.display()));
    Ok(format!("'{}'", text.ok_or_else(cause)?))
}

impl Slurm {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let path = std::path::absolute(&self.place.folder)?;
        let [program, place, logs, script] =
            [std::env::current_exe()?, path.clone(), path.join("logs"), path.join("array.sh")];
        let (program, place, log) = (quoted(&program)?, quoted(&place)?, quoted(&logs)?.trim_matches('\'').to_owned());
        let ((weights, seconds), megabytes) =
            with_folder!(self.task.folder(path)?, folder => (folder.run.weights(), Stored::megabytes(&folder.run)));
        let jobs = weights.len() as u32;
        let reported = || {
            limit_in(&String::from_utf8_lossy(&Command::new("scontrol").args(["show", "config"]).output().ok()?.stdout))
        };
        let tasks = self.max_array_size.or_else(reported).unwrap_or(USUAL_LIMIT).min(jobs);
        if tasks == 0 {
            return Err(Failure::refused(
                "this cluster allows no job arrays; run `octad jobs work` in ordinary jobs".into(),
            ));
        }
        // Slurm refuses two ways to ask for memory, so the user's replaces this one.
        let memory = (!self.sbatch.iter().any(|option| option.starts_with("--mem"))).then(|| {
            if megabytes.is_multiple_of(1024) {
                format!("--mem={}G", megabytes / 1024)
            } else {
                format!("--mem={megabytes}M")
            }
        });
        let options: String = memory.iter().chain(&self.sbatch).map(|option| format!("#SBATCH {option}\n")).collect();
        let text = format!(
            r#"#!/bin/sh
#SBATCH --job-name=octad
#SBATCH --array=0-{last}
#SBATCH --time={time}
#SBATCH --cpus-per-task=1
#SBATCH --requeue
#SBATCH --signal=B:USR1@60
#SBATCH --open-mode=append
#SBATCH --output="{log}/%a.log"
{options}
# Task n does the jobs n, n + {tasks}, and so on, each from its last checkpoint.
# When it is killed, or nears its time limit, it asks to be run again. It names itself by its index, since the job id
# of the last task is that of the whole array.
again() {{
  scontrol requeue "${{SLURM_ARRAY_JOB_ID}}_${{SLURM_ARRAY_TASK_ID}}"
  exit 1
}}
trap again USR1
{program} jobs work {place} "$SLURM_ARRAY_TASK_ID" --every {tasks} &
wait $!
status=$?
if [ $status -gt 128 ] && [ "${{SLURM_RESTART_COUNT:-0}}" -lt 20 ]; then again; fi
exit $status
"#,
            last = tasks - 1,
            time = self.time,
        );
        std::fs::create_dir_all(logs)?;
        write_whole(&script, text)?;
        if json {
            return Ok(write_json(&json!({ "script": script, "tasks": tasks, "jobs": jobs }), out)?);
        }
        let each = duration(seconds / f64::from(tasks));
        writeln!(out, "An array of {tasks} tasks, of roughly {each} each, does the {jobs} jobs.\n")?;
        Ok(writeln!(out, "  sbatch {}\n  octad jobs status {place}\n  octad jobs merge {place}", quoted(&script)?)?)
    }
}

#[cfg(test)]
#[test]
fn reads_both_limits() {
    assert_eq!(limit_in("MaxArraySize            = 1001\nSchedulerParameters = (null)"), Some(1001));
    assert_eq!(limit_in("MaxArraySize = 40000\nSchedulerParameters = bf_continue,max_array_tasks=500,x"), Some(500));
    assert_eq!(limit_in("error"), None);
}
