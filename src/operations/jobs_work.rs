//! One job of a run.

use super::jobs_plan::Stored;
use crate::error::Error;
use crate::jobs::Run;
use crate::operations::frame::{Operation, Parameter, request};
use crate::progress::Progress;

request! {
    /// Does one job, and gives its checkpoint
    "jobs.work" {
        /// That of the run
        manifest: String = Parameter::text("MANIFEST").needed(),
        /// Counted from 0
        job: u32 = Parameter::whole("JOB").needed(),
    }
}

impl Operation for Request {
    type Report = Stored;

    const EXAMPLES: &[&str] = &[];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let run = Run::open(&self.manifest).map_err(|error| error.about("manifest"))?;
        let mut job = run.job(self.job).map_err(|error| error.about("job"))?;
        run.finish(&mut Run::bench(None)?, &mut job, progress)?;
        Ok(Stored(run.checkpoint(&job)))
    }
}
