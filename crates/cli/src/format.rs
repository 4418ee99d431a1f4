//! The five formats, and a document of any of them.

use clap::ValueEnum;
use clap::builder::PossibleValue;
use interchange::{Converted, Loss, Tree};
use listform_core::{Diagnostic, Error, Options};

use crate::args::Profile;

/// A document, and what had to be repaired to read it.
pub(crate) struct Loaded {
    pub(crate) document: Document,
    pub(crate) repairs: Vec<Diagnostic>,
    pub(crate) lossy: bool,
}

/// What `convert` reads and writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FormatOrJson {
    Format(Format),
    Json,
}

/// Every format crate has the same entry points, so one table serves them all.
macro_rules! formats {
    ($($variant:ident => $library:ident, roots $roots:expr, extensions $extensions:expr;)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum, serde::Serialize)]
        #[serde(rename_all = "lowercase")]
        pub(crate) enum Format {
            $($variant,)+
        }

        /// As JSON, this is the serde model tagged with its format.
        #[derive(serde::Serialize, serde::Deserialize)]
        #[serde(tag = "format", content = "document", rename_all = "lowercase", deny_unknown_fields)]
        pub(crate) enum Document {
            $($variant(Box<$library::Document>),)+
        }

        impl ValueEnum for FormatOrJson {
            fn value_variants<'a>() -> &'a [Self] {
                &[$(Self::Format(Format::$variant),)+ Self::Json]
            }

            fn to_possible_value(&self) -> Option<PossibleValue> {
                match self {
                    Self::Format(format) => format.to_possible_value(),
                    Self::Json => Some("json".into()),
                }
            }
        }

        impl Format {
            pub(crate) fn with_root(name: &str) -> Option<Self> {
                Self::find(&[$((Self::$variant, &$roots)),+], name)
            }

            pub(crate) fn with_extension(extension: &str) -> Option<Self> {
                Self::find(&[$((Self::$variant, &$extensions)),+], extension)
            }

            pub(crate) fn read(self, bytes: &[u8], options: &Options) -> Result<Loaded, Error> {
                match self {
                    $(Self::$variant => $library::read_with(bytes, options).map(|parsed| Loaded {
                        document: Document::$variant(Box::new(parsed.document)),
                        repairs: parsed.diagnostics,
                        lossy: parsed.lossy,
                    }),)+
                }
            }

            pub(crate) fn convert(self, tree: Tree) -> anyhow::Result<(Document, Vec<Loss>)> {
                match self {
                    $(Self::$variant => {
                        let converted: Converted<$library::Document> = tree.try_into()?;
                        Ok((Document::$variant(Box::new(converted.document)), converted.losses))
                    })+
                }
            }

            fn check_by_default_rules(self, bytes: &[u8], options: &Options) -> Vec<Diagnostic> {
                match self {
                    $(Self::$variant => $library::check_with(bytes, options),)+
                }
            }
        }

        impl Document {
            pub(crate) fn format(&self) -> Format {
                match self {
                    $(Self::$variant(_) => Format::$variant,)+
                }
            }

            pub(crate) fn into_tree(self) -> Tree {
                match self {
                    $(Self::$variant(document) => Tree::from(*document),)+
                }
            }

            pub(crate) fn write(&self) -> Result<String, Error> {
                match self {
                    $(Self::$variant(document) => $library::write(document),)+
                }
            }
        }
    };
}

formats! {
    Opml => opml, roots ["opml", "outlineDocument"], extensions ["opml"];
    Xspf => xspf, roots ["playlist"], extensions ["xspf"];
    Rss091 => rss091, roots ["rss"], extensions ["rss"];
    Xbel => xbel, roots ["xbel"], extensions ["xbel"];
    Outline => outline_text, roots [], extensions ["outline"];
}

impl Format {
    pub(crate) fn check(
        self,
        bytes: &[u8],
        options: &Options,
        profile: Profile,
    ) -> Vec<Diagnostic> {
        match (self, profile) {
            (Self::Rss091, Profile::Relaxed) => rss091::Profile::Relaxed.check_with(bytes, options),
            _ => self.check_by_default_rules(bytes, options),
        }
    }

    fn find(table: &[(Self, &[&str])], name: &str) -> Option<Self> {
        let lists = |names: &[&str]| names.iter().any(|known| known.eq_ignore_ascii_case(name));
        table.iter().find(|(_, names)| lists(names)).map(|(format, _)| *format)
    }
}
