//! Which entry a catalog gives for a track (3.4), and when it gives none.

use std::time::Duration;

use rstest::rstest;
use xspf::{Catalog, CatalogEntry, Document, MatchedBy, Resolver, Track};

/// From `creator|title|album|seconds`, where any may be empty or left off.
fn track(row: &str) -> Track {
    let mut columns = row.split('|').map(|text| (!text.is_empty()).then(|| text.to_owned()));
    let mut next = || columns.next().flatten();
    let mut track = Track::default();
    (track.creator, track.title, track.album) = (next(), next(), next());
    track.duration = next().map(|seconds| format!("{seconds}000").into());
    track
}

fn entry(location: &str, row: &str) -> CatalogEntry {
    let (track, mut entry) = (track(row), CatalogEntry::new(location));
    entry.duration = track.length();
    (entry.creator, entry.title, entry.album) = (track.creator, track.title, track.album);
    entry
}

fn find(catalog: &Catalog, track: &Track) -> Option<(usize, MatchedBy)> {
    let document = Document::from_iter([track.clone()]);
    let track = document.view_at("file:///m/mix.xspf").track(0)?;
    catalog.find(&track).map(|found| (found.index, found.by))
}

#[test]
fn identifier_then_location_then_names() {
    let mut entries =
        [entry("/a", "Band|Tide"), entry("/m/b c", "Band|Ebb"), entry("/d", "Band|Flow")];
    entries[2].identifiers.push("urn:x:1".into());
    let catalog = Catalog::from_iter(entries);

    let mut wanted = track("Band|Tide");
    wanted.locations.push("gone".into());
    wanted.identifiers.push("urn:x:2".into());
    assert_eq!(find(&catalog, &wanted), Some((0, MatchedBy::Name)));
    wanted.locations.push("b%20c".into());
    assert_eq!(find(&catalog, &wanted), Some((1, MatchedBy::Location)));
    wanted.identifiers.push("URN:x:1".into());
    assert_eq!(find(&catalog, &wanted), Some((2, MatchedBy::Identifier)));
}

#[rstest]
#[case::bare_number("4711", "Band|Tide", Some(0))]
#[case::shared_by_different_titles("urn:album:1", "Band|Ebb", None)]
#[case::empty("", "Band|Tide", None)]
fn identifiers(#[case] identifier: &str, #[case] second: &str, #[case] index: Option<usize>) {
    let mut entries = [entry("/a", "Band|Tide"), entry("/b", second)];
    entries.iter_mut().for_each(|entry| entry.identifiers.push(identifier.into()));
    let mut wanted = Track::default();
    wanted.identifiers.push(identifier.into());
    assert_eq!(find(&Catalog::from_iter(entries), &wanted).map(|found| found.0), index);
}

#[rstest]
#[case::its_own_creator(&["Larks|Tide", "Wrens|Tide"], "Wrens|Tide", Some(1))]
#[case::another_creator(&["Larks|Tide"], "Wrens|Tide", None)]
#[case::both_misspelled(&["Lanterns|Lighthouse"], "Lantrens|Lighthose", Some(0))]
#[case::exact_before_similar(&["B|Lighthose", "B|Lighthouse"], "B|Lighthouse", Some(1))]
#[case::known_creator_is_no_slip(&["Marten|Tide", "Martin|Ebb"], "Martin|Tide", None)]
#[case::known_title_is_no_slip(&["A|Marten", "B|Martin"], "A|Martin", None)]
#[case::between_two_titles(&["B|Winter", "B|Winner"], "B|Winfer", None)]
#[case::between_two_creators(&["Marten|Tide", "Martin|Tide"], "Marton|Tide", None)]
#[case::title_tells_the_creator(&["Marten|Ebb", "Martin|Tide"], "Marton|Tide", Some(1))]
#[case::studio_before_live_title(&["B|Tide (Live)", "B|Tide"], "B|Tide", Some(1))]
#[case::literal_spelling_decides(&["B|Si", "B|Sí"], "B|Sí", Some(1))]
#[case::copies(&["B|Tide", "B|Tide"], "B|Tide", Some(0))]
#[case::album_decides(&["B|Tide|Dawn", "B|Tide|Dusk"], "B|Tide|DUSK", Some(1))]
#[case::no_telling_the_album(&["B|Intro|Dawn", "B|Intro|Dusk"], "B|Intro", None)]
#[case::one_recording_on_two_albums(&["B|Tide|Dawn|200", "B|Tide|Hits|201"], "B|Tide", Some(0))]
#[case::compilation(&["B|Tide|Hits"], "B|Tide|Dawn", Some(0))]
#[case::only_on_a_live_album(&["B|Tide|Live in Oslo"], "B|Tide|Dawn", None)]
#[case::another_live_album(&["B|Tide|Live in Oslo"], "B|Tide|Live in Rome", None)]
#[case::studio_before_live_album(&["B|Tide|Live in Oslo", "B|Tide|Dawn"], "B|Tide", Some(1))]
#[case::duration_decides(&["B|Tide||200", "B|Tide||210"], "B|Tide||208", Some(1))]
#[case::no_telling_the_duration(&["B|Tide||200", "B|Tide||400"], "B|Tide", None)]
#[case::duration_is_a_hint(&["B|Tide||200"], "B|Tide||180", Some(0))]
#[case::duration_far_off(&["B|Tide||200"], "B|Tide||179", None)]
#[case::zero_duration_is_unknown(&["B|Tide||200"], "B|Tide||0", Some(0))]
#[case::title_alone(&["A|Ebb", "B|Tide"], "|Tide", Some(1))]
#[case::title_alone_of_two_creators(&["A|Tide", "B|tide"], "|Tide", None)]
#[case::title_alone_misspelled(&["B|Lighthouse"], "|Lighthose", None)]
#[case::title_and_album(&["A|Tide|Dawn", "B|Tide|Dusk"], "|Tide|Dusk", Some(1))]
#[case::title_and_another_album(&["A|Tide|Dawn"], "|Tide|Dusk", None)]
#[case::placeholders(&["Unknown Artist|Track 01"], "Unknown Artist|Track 01", None)]
#[case::placeholders_confirmed(&["Unknown|Track 01||200"], "|Track 1||200", Some(0))]
#[case::entry_without_creator(&["|Tide"], "B|Tide", None)]
#[case::entry_without_creator_confirmed(&["|Tide|Dawn"], "B|Tide|Dawn", Some(0))]
#[case::creator_alone(&["B|Tide"], "B", None)]
#[case::blank_titles(&["B| "], "B| ", None)]
#[case::short_word_of_another_title(&["B|Viuda", "A|La Vida"], "B|Vida", None)]
#[case::short_word_of_no_title(&["B|Viuda"], "B|Vida", Some(0))]
#[case::track_files_its_creator(&["Grey Larks|Tide"], "Larks, Grey|Tide", Some(0))]
#[case::entry_files_its_creator(&["Grey Larks|Ebb", "Larks, Grey|Tide"], "Grey Larks|Tide", Some(1))]
#[case::only_a_comma_turns_a_name(&["Grey Larks|Tide"], "Larks Grey|Tide", None)]
#[case::guests_decide(&["B|Tide", "B|Tide (feat. Wrens)"], "B ft. Wrens|Tide", Some(1))]
#[case::misspelled_guests(&["B|Tide", "B|Tide (feat. Wrens)"], "B|Tide ft. Wrnes", Some(1))]
#[case::no_guests_decide(&["B|Tide (feat. Wrens)", "B|Tide"], "B|tide", Some(1))]
#[case::no_telling_the_guests(&["B|Tide ft. Wrens", "B|Tide ft. Larks"], "B|Tide", None)]
#[case::remaster_as_written(&["B|Tide", "B|Tide (Remastered)"], "B|Tide (Remastered)", Some(1))]
#[case::original_before_remaster(&["B|Tide (Remastered)", "B|Tide"], "b|tide", Some(1))]
fn by_names(#[case] rows: &[&str], #[case] wanted: &str, #[case] index: Option<usize>) {
    let catalog: Catalog = rows.iter().map(|row| entry("/a", row)).collect();
    assert_eq!(find(&catalog, &track(wanted)).map(|found| found.0), index);
}

#[rstest]
#[case(256, "B|Theme||7000", Some(6))]
#[case(257, "B|Theme||7000", None)]
#[case(257, "B|Theme|Film 7", Some(6))]
#[case(257, "|Theme|Film 7", Some(6))]
#[case(257, "A|Theme|Film 7", None)]
fn among_a_crowd_of_namesakes_only_the_album_tells(
    #[case] count: usize,
    #[case] wanted: &str,
    #[case] index: Option<usize>,
) {
    let mut catalog: Catalog =
        (1..=count).map(|n| entry("/a", &format!("B|Theme|Film {n}|{n}000"))).collect();
    catalog.push(entry("/a", "A|Ebb"));
    assert_eq!(find(&catalog, &track(wanted)).map(|found| found.0), index);
}

#[test]
fn a_playlist_survives_a_move_of_its_files() {
    let mut moved = CatalogEntry::named("file:///new/tide.ogg", "The Larks", "Tide");
    moved.duration = Some(Duration::from_secs(200));
    let catalog = Catalog::from_iter([moved]);
    let mut wanted = track("Larks|Tide||201");
    wanted.locations.push("file:///old/tide.ogg".into());
    let document = Document::from_iter([track("Larks|Ebb"), wanted]);
    assert_eq!(catalog.resolve(&document.view().track(0).unwrap()), None);
    let played: Vec<_> = document.view().playback(&catalog).map(|(_, uri)| uri).collect();
    assert_eq!(played, ["file:///new/tide.ogg"]);
}
