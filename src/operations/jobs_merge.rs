//! The list of a finished run.

use super::enumerate::Forms;
use crate::error::Error;
use crate::jobs::Run;
use crate::operations::frame::{Kind, Operation, Parameter, request};
use crate::progress::Progress;

request! {
    /// The whole list. It refuses, and names them, when jobs are missing
    "jobs.merge" {
        /// That of the run
        manifest: String = Parameter::text("MANIFEST").needed(),
        /// One for each job
        checkpoints: Vec<String> = Parameter::new(Kind::Texts, "CHECKPOINT").needed(),
    }
}

impl Operation for Request {
    type Report = Forms;

    const EXAMPLES: &[&str] = &[];

    fn run(&self, _: &mut dyn Progress) -> Result<Self::Report, Error> {
        let run = Run::open(&self.manifest).map_err(|error| error.about("manifest"))?;
        let jobs = self.checkpoints.iter().map(|text| run.resume(text)).collect::<Result<Vec<_>, _>>();
        Ok(Forms { forms: jobs.and_then(|jobs| run.merge(jobs)).map_err(|error| error.about("checkpoints"))? })
    }
}
