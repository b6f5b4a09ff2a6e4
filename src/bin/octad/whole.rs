//! Files that appear whole, by a rename, or not at all. A part of a list or of a polynomial would read as a shorter one.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io;
use std::path::{Path, PathBuf};

/// The ending of a file that is not yet whole.
pub const TEMPORARY: &str = "tmp";

/// What stood at the path stays there until [`finish`](Self::finish).
pub struct Draft {
    pub file: File,
    /// The temporary name and the final one, unless it is written in place.
    names: Option<[PathBuf; 2]>,
}

impl Draft {
    pub fn new(path: &Path) -> io::Result<Self> {
        let temporary =
            path.with_extension(format!("{:016x}.{TEMPORARY}", RandomState::new().hash_one(std::process::id())));
        Ok(Self { file: File::create(&temporary)?, names: Some([temporary, path.into()]) })
    }

    /// For a path that a user named. A link is followed, and a file keeps its permissions. A device, a pipe, and a file
    /// beside which no other can be made are written in place.
    pub fn of_output(path: &Path) -> io::Result<Self> {
        let beside = || match fs::metadata(path) {
            Ok(old) if old.is_file() && !old.permissions().readonly() && !path.starts_with("/dev") => {
                let draft = Self::new(&fs::canonicalize(path).ok()?).ok()?;
                draft.file.set_permissions(old.permissions()).ok().map(|()| draft)
            }
            Err(_) if !path.is_symlink() => Self::new(path).ok(),
            _ => None,
        };
        beside().map_or_else(|| File::create(path).map(|file| Self { file, names: None }), Ok)
    }

    pub fn finish(mut self) -> io::Result<()> {
        if let Some([temporary, path]) = &self.names {
            self.file.sync_all()?;
            fs::rename(temporary, path)?;
        }
        self.names = None;
        Ok(())
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if let Some([temporary, _]) = &self.names {
            let _ = fs::remove_file(temporary);
        }
    }
}

/// The same error, with the path in its message.
pub fn naming(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}
