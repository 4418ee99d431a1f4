//! Which spellings a catalog takes for the same name (3.5), as a title and as a creator.

use rstest::rstest;
use xspf::{Catalog, CatalogEntry, Document, MatchedBy, Track};

fn matched_by(known: [&str; 2], [creator, title]: [&str; 2]) -> Option<MatchedBy> {
    let catalog = Catalog::from_iter([CatalogEntry::named("a.ogg", known[0], known[1])]);
    let mut track = Track::default();
    (track.creator, track.title) = (Some(creator.into()), Some(title.into()));
    catalog.find(&Document::from_iter([track]).view().track(0)?).map(|found| found.by)
}

/// Whichever of the two the catalog has, and whichever field they are in.
fn assert_matched(one: &str, other: &str, by: Option<MatchedBy>) {
    for (known, wanted) in [(one, other), (other, one)] {
        assert_eq!(matched_by(["Band", known], ["Band", wanted]), by, "title {wanted}");
        assert_eq!(matched_by([known, "Song"], [wanted, "Song"]), by, "creator {wanted}");
    }
}

#[rstest]
#[case("Harbour Lights", "  HARBOUR   lights! ")]
#[case("Café Noël", "Cafe Noel")]
#[case("Café", "Cafe\u{301}")]
#[case("Straße", "STRASSE")]
#[case("Søndag på Ærø", "Sondag pa Aero")]
#[case("Łódź", "Lodz")]
#[case("IŞIK", "ışık")]
#[case("Don't Go", "Don’t Go")]
#[case("Don´t Go", "Dont Go")]
#[case("Cheatin' Ways", "Cheating Ways")]
#[case("Cheatin’ Ways", "Cheatin Ways")]
#[case("Goin'", "Going")]
#[case("Salt & Pepper", "Salt and Pepper")]
#[case("Salt + Pepper", "Salt 'n' Pepper")]
#[case("Rock'n'Roll", "Rock & Roll")]
#[case("The Lanterns", "Lanterns, The")]
#[case("The Lanterns", "Lanterns")]
#[case("A Long Way", "Long Way, A")]
#[case("S.O.S.", "SOS")]
#[case("Up/Down", "Up-Down")]
#[case("Moon Light", "Moonlight")]
#[case("Ca$h", "Cash")]
#[case("10,000 Steps", "10000 Steps")]
#[case("Tides, Pt. 2", "Tides (Part II)")]
#[case("Tides Part Two", "Tides part 02")]
#[case("Sonata № 5", "Sonata No.5")]
#[case("Waltz in C#", "Waltz in C-sharp")]
#[case("Ebb ft. Flow", "Ebb (featuring Flow)")]
#[case("ΟΔΌΣ", "οδος")]
#[case("Ёлка", "елка")]
#[case("東京、夜", "東京 夜")]
#[case("ｶﾞﾗｽ", "ガラス")]
#[case("ＡＢＣ１", "abc 1")]
#[case("봄", "\u{1107}\u{1169}\u{11b7}")]
#[case("שָׁלוֹם", "שלום")]
#[case("!!!", "! ! !")]
#[case("P!nk", "Pink")]
#[case("Go!Go!", "Go Go")]
#[case("7 Lanterns", "Seven Lanterns")]
#[case("21 Gulls", "Twenty-One Gulls")]
#[case("Dr. Tide", "Doctor Tide")]
#[case("Cup o' Rain", "Cup of Rain")]
#[case("Cup of Rain", "CupOfRain")]
#[case("Miss U", "Miss You")]
#[case("A Long Way Home", "Long Way Home")]
#[case("A.B.C.D.", "ABCD")]
#[case("Ebb (feat. Flow)", "Ebb")]
#[case("Ebb feat. Flow (Live)", "Ebb (Live) [ft. Flow]")]
#[case("Ebb - 2011 Remaster", "Ebb")]
#[case("Ebb (Live) [Remastered]", "Ebb (Live)")]
fn the_same_name(#[case] one: &str, #[case] other: &str) {
    assert_matched(one, other, Some(MatchedBy::Name));
}

#[rstest]
#[case::letter_left_out("Lighthouse", "Lighthose")]
#[case::wrong_letter("Harbour Lights", "Harbour Lighds")]
#[case::letters_swapped("Blue Moss", "Bleu Moss")]
#[case::letter_not_doubled("Hello", "Helo")]
#[case::other_letter_doubled("Tomorrow", "Tommorow")]
#[case::short_word_in_a_long_name("Over the Harbour", "Over th Harbour")]
#[case::two_words("Midnight Lanterns", "Midnigt Lantrens")]
#[case::with_a_number("Symphony No. 5", "Symphoni No. 5")]
#[case::with_a_dropped_g("Cheating Hearts", "Cheatin' Haerts")]
#[case::cyrillic("Колыбельная", "Калыбельная")]
#[case::swap_in_a_short_name("Tide", "Tdie")]
#[case::doubling_in_a_short_name("Ebba", "Eba")]
#[case::same_sound("Phoxy", "Focksie")]
#[case::another_word_in_a_long_name("Where the Gulls Go", "Were the Gulls Go")]
fn a_misspelling(#[case] one: &str, #[case] other: &str) {
    assert_matched(one, other, Some(MatchedBy::SimilarName));
}

#[rstest]
#[case("Northern Tides, Part 1", "Northern Tides, Part 2")]
#[case("Northern Tides, Part 1", "Northern Tides")]
#[case("Northern Tides XIII", "Northern Tides XVIII")]
#[case("Northern Tides VII", "Northern Tides VIII")]
#[case("The Seventh Morning", "The Seventy Morning")]
#[case("Symphony No. 5", "Symphony No. 6")]
#[case("Artist 123", "Artist 132")]
#[case("Etude 1-12", "Etude 11-2")]
#[case("Prelude in C", "Prelude in D")]
#[case("Prelude in C", "Prelude in C#")]
#[case("Prelude in E minor", "Prelude in Eb minor")]
#[case("Prelude in C major", "Prelude in C minor")]
#[case("Harbour Lights", "Harbour Lights (Live)")]
#[case("Harbour Lights (Mix)", "Harbour Lights (Remix)")]
#[case("Harbour Lights (Live)", "Harbour Lights (Love)")]
#[case("The Lanterns", "The Lanterns Jr.")]
#[case("We Can Stay Forever", "We Can't Stay Forever")]
#[case("One", "Once")]
#[case("Rain", "Ruin")]
#[case("Alone", "Along")]
#[case("Angel", "Angle")]
#[case("Sing", "Sin")]
#[case("Believe", "Believer")]
#[case("Northern Lights", "Northern Nights")]
#[case("She Waits Forever", "He Waits Forever")]
#[case("Midnight Harbour Lanterns", "Midnigt Harbur Lantrens")]
#[case("東京の夜の物語その一", "東京の夜の物語その二")]
#[case("ガラス", "カラス")]
#[case("봄날의 노래입니다", "봄날의 모래입니다")]
#[case("दिल", "दाल")]
#[case("мой", "мои")]
#[case("Утро", "Ночь")]
#[case("!!!", "???")]
#[case("I ♥ Rain", "I ☂ Rain")]
#[case("Winter", "Winner")]
#[case("Heaven", "Haven")]
#[case("Blur", "Blue")]
#[case("Harbour Stone", "Harbour Store")]
#[case("Loving Lanterns", "Living Lanterns")]
#[case("Wish They Were Here", "Wish They Were Her")]
#[case("Prelude in Am", "Prelude in Em")]
#[case("Lola", "Lila")]
#[case("A Tide", "Tide")]
#[case("20 1", "21")]
#[case("Ebb (feat. Flow)", "Ebb (feat. Wrens)")]
#[case("Ebb (feat. Flow) (Live)", "Ebb")]
#[case("Ebb (Live Remaster)", "Ebb")]
#[case("50 ft. Tide", "50")]
#[case("Little Feat", "Little")]
fn another_name(#[case] one: &str, #[case] other: &str) {
    assert_matched(one, other, None);
}

/// The catalog has the first spelling, and the track the second.
#[rstest]
#[case::letter_left_out("Queen", "Qeen", true, true)]
#[case::of_four("Tide", "Tde", true, true)]
#[case::of_three("Sea", "Sa", false, false)]
#[case::letter_put_in("Sade", "Slade", false, false)]
#[case::first_letter_of_seven("Lantern", "Kantern", true, true)]
#[case::first_letter_put_in("Eagles", "Beagles", false, false)]
#[case::wrong_vowel("Help", "Halp", true, true)]
#[case::key_beside("Tide", "Tise", true, true)]
#[case::key_far_away("Tide", "Tiqe", false, false)]
#[case::first_letter("Tide", "Yide", false, false)]
#[case::the("The Larks", "Teh Larks", true, true)]
#[case::two_letter_word("Road to Dawn", "Road ot Dawn", true, true)]
#[case::plural("Changes", "Change", true, false)]
#[case::last_vowel("Norla", "Norle", true, false)]
#[case::two_slips_in_nine_letters("Grey Larks", "Gery Lakrs", true, false)]
#[case::rhyme_that_is_no_word("Harbour Cash", "Harbour Nash", false, true)]
fn creators_and_titles_have_their_own_slips(
    #[case] known: &str,
    #[case] wanted: &str,
    #[case] as_creator: bool,
    #[case] as_title: bool,
) {
    let by = |is_slip: bool| is_slip.then_some(MatchedBy::SimilarName);
    assert_eq!(matched_by([known, "Song"], [wanted, "Song"]), by(as_creator));
    assert_eq!(matched_by(["Band", known], ["Band", wanted]), by(as_title));
}
