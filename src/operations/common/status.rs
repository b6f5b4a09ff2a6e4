//! How a sheet shows that a result is not proved.

pub use crate::algebra::status::Status;
use crate::text::write::Doubt;

impl Status {
    pub(crate) fn doubt(status: Option<Self>) -> Option<Doubt> {
        match status? {
            Self::Proved => None,
            Self::Conditional => Some(Doubt::Conditional),
            Self::Numerical => Some(Doubt::Numerical),
        }
    }
}
