//! Builds a playlist from paths, and reads the paths back from it.

use xspf::{Document, Track};

fn main() -> Result<(), xspf::Error> {
    let paths = ["/music/Ebb & Flow.ogg", "/music/Café #1.flac", r"C:\Music\100%.mp3"];
    let mut playlist: Document = paths.iter().map(Track::from_path).collect();
    playlist.title = Some("Boathouse".into());
    playlist.tracks[0].creator = Some("The Lanterns".into());
    playlist.tracks[0].duration = Some(215_000.into());
    assert_eq!(playlist.validate(), []);

    let text = xspf::write(&playlist)?;
    print!("{text}");
    assert!(text.contains("<location>file:///music/Caf%C3%A9%20%231.flac</location>"));

    let read: Document = text.parse()?;
    assert_eq!(read, playlist);
    let last = read.view().track(2).and_then(|track| track.location()?.to_windows_path());
    assert_eq!(last.as_deref(), Some(paths[2]));
    Ok(())
}
