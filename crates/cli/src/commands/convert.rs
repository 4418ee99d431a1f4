//! `listform convert`

use anyhow::{Context, Result, anyhow};
use interchange::{Loss, Tree, Uri};
use listform_core::internal::quote;

use crate::args::{About, Convert};
use crate::format::{Document, Format, FormatOrJson, Loaded};
use crate::input::{Input, is_standard_stream};
use crate::replace::replace;
use crate::{Status, notes, output};

pub(crate) fn run(args: &Convert) -> Result<Status> {
    let input = Input::open(&args.file, &args.decoding)?;
    let file = input.name();
    let Loaded { mut document, repairs, .. } = input.load_any(args.from)?;
    let mut is_whole = repairs.is_empty();
    match args.to {
        FormatOrJson::Format(target) if target != document.format() => {
            let mut tree = document.into_tree();
            Fields::of_tree(&mut tree).set(&args.about, &file);
            let losses;
            (document, losses) = convert(tree, target).with_context(|| file.clone())?;
            notes::losses(&file, &losses);
            is_whole &= losses.is_empty();
        }
        _ => is_whole &= Fields::of(&mut document).set(&args.about, &file),
    }
    let text = match args.to {
        FormatOrJson::Json => output::json(&document)?,
        FormatOrJson::Format(_) => document.write().with_context(|| file.clone())?,
    };
    let fails = args.strict && !is_whole;
    match args.output.as_deref().filter(|path| !is_standard_stream(path)) {
        None => output::document(&text)?,
        Some(path) if fails => {
            notes::error(&anyhow!("{} is not written, because of --strict", path.display()));
        }
        Some(path) => replace(path, &text)?,
    }
    Ok(if fails { Status::Invalid } else { Status::Done })
}

/// An error about missing values names the flags that supply them.
fn convert(tree: Tree, target: Format) -> Result<(Document, Vec<Loss>)> {
    target.convert(tree).map_err(|error| {
        let missing = error.downcast_ref().map_or(&[][..], interchange::Error::missing);
        let flags: Vec<_> = missing.iter().map(|field| format!("--{field}")).collect();
        if flags.is_empty() { error } else { anyhow!("{error}; add {}", flags.join(", ")) }
    })
}

/// Where the values of the flags go. A format may lack any of these.
#[derive(Default)]
struct Fields<'a> {
    title: Option<&'a mut Option<String>>,
    link: Option<&'a mut Option<Uri>>,
    description: Option<&'a mut Option<String>>,
    language: Option<&'a mut Option<String>>,
}

impl<'a> Fields<'a> {
    fn of_tree(Tree { title, link, description, language, .. }: &'a mut Tree) -> Self {
        Self {
            title: Some(title),
            link: Some(link),
            description: Some(description),
            language: Some(language),
        }
    }

    fn of(document: &'a mut Document) -> Self {
        let mut fields = Self::default();
        match document {
            Document::Opml(opml) => fields.title = Some(&mut opml.head.title),
            Document::Xspf(playlist) => {
                fields.title = Some(&mut playlist.title);
                fields.link = Some(&mut playlist.info);
                fields.description = Some(&mut playlist.annotation);
            }
            Document::Rss091(feed) => {
                fields.title = Some(&mut feed.channel.title);
                fields.link = Some(&mut feed.channel.link);
                fields.description = Some(&mut feed.channel.description);
                fields.language = Some(&mut feed.channel.language);
            }
            Document::Xbel(bookmarks) => {
                fields.title = Some(&mut bookmarks.title);
                fields.description = Some(&mut bookmarks.desc);
            }
            Document::Outline(_) => {}
        }
        fields
    }

    /// False if a value has no field.
    fn set(self, about: &About, file: &str) -> bool {
        let link = about.link.as_deref().map(|link| Uri::from(link).encoded());
        set(self.title, "--title", about.title.clone(), file)
            & set(self.link, "--link", link, file)
            & set(self.description, "--description", about.description.clone(), file)
            & set(self.language, "--language", about.language.clone(), file)
    }
}

fn set<T: AsRef<str> + PartialEq>(
    field: Option<&mut Option<T>>,
    flag: &str,
    value: Option<T>,
    file: &str,
) -> bool {
    let Some(value) = value else { return true };
    let Some(field) = field else {
        notes::warning(file, &format!("{flag} is dropped: this format has no place for it"));
        return false;
    };
    if let Some(old) = field.as_ref().filter(|old| **old != value && !old.as_ref().is_empty()) {
        notes::warning(file, &format!("{flag} replaces {}", quote(old.as_ref())));
    }
    *field = Some(value);
    true
}
