//! What follows from the list of operations.

/// The reports that only other fields than Q give come first. Then each line has the variant of `AnyReport`, the module, what the crate exports from it, and what `report` does.
macro_rules! operations {
    (
        [$($other:ident),*]
        $($variant:ident: $module:ident, { $($function:ident),* }, { $($reports:tt)* };)*
    ) => {
        $(pub(crate) mod $module;)*

        /// What the crate has at its top.
        pub mod functions {
            $($(pub use super::$module::$function;)*)*
        }

        /// What it has in `report`.
        pub mod reports {
            $(
                #[allow(unused_imports, reason = "some lists are empty")]
                pub use super::$module::{$($reports)*};
            )*
        }

        /// In the order of `--help`.
        pub const DECLARATIONS: &[frame::Declaration] = &[$(frame::Declaration::of::<$module::Request>(),)*];

        #[derive(serde::Serialize)]
        #[serde(untagged)]
        pub enum AnyReport {
            $($variant(Box<<$module::Request as frame::Operation>::Report>),)*
            $($other(Box<over::$other>),)*
        }

        impl AnyReport {
            pub fn as_sheet(&self) -> Option<$crate::text::write::Sheet> {
                match self {
                    $(Self::$variant(report) => frame::Report::as_sheet(&**report),)*
                    $(Self::$other(report) => frame::Report::as_sheet(&**report),)*
                }
            }

            fn text(&self, format: $crate::text::write::Format) -> Result<String, $crate::error::Error> {
                match self {
                    $(Self::$variant(report) => frame::Report::text(&**report, format),)*
                    $(Self::$other(report) => frame::Report::text(&**report, format),)*
                }
            }

            fn is_one_object(&self) -> bool {
                match self {
                    $(Self::$variant(report) => frame::Report::is_one_object(&**report),)*
                    $(Self::$other(report) => frame::Report::is_one_object(&**report),)*
                }
            }

            fn drawn(&self) -> Option<&str> {
                match self {
                    $(Self::$variant(report) => frame::Report::drawn(&**report),)*
                    $(Self::$other(report) => frame::Report::drawn(&**report),)*
                }
            }
        }

        fn dispatch(
            declaration: &frame::Declaration,
            request: &frame::Request,
            progress: &mut dyn $crate::progress::Progress,
        ) -> Result<frame::Answer, $crate::error::Error> {
            match declaration.name {
                $(<$module::Request as frame::Declared>::NAME => {
                    frame::Answer::of::<$module::Request>(request, progress, AnyReport::$variant)
                })*
                _ => Err($crate::error::Error::Contradiction("an operation is not in the list")),
            }
        }
    };
}

pub(in crate::operations) use operations;
