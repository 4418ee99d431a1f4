written_value! {
    /// A whole number, kept as written even if it does not parse.
    ///
    /// ```
    /// # use listform_core::Number;
    /// assert_eq!(Number::from("007").to_i64(), Some(7));
    /// assert_eq!(Number::from("3/12").to_i64(), None);
    /// assert_eq!(Number::from(42), "42");
    /// ```
    Number
}

impl Number {
    /// The value. Padding, a plus sign and a fraction of zeros (`320000.0`) are tolerated.
    pub fn to_i64(&self) -> Option<i64> {
        self.digits().parse().ok()
    }

    /// Like [`to_i64`](Self::to_i64), for a value that cannot be negative.
    pub fn to_u64(&self) -> Option<u64> {
        self.digits().parse().ok()
    }

    fn digits(&self) -> &str {
        let text = self.0.trim();
        match text.split_once('.') {
            // `1.000` may be a thousand.
            Some((whole, zeros)) if zeros.len() != 3 && zeros.bytes().all(|b| b == b'0') => whole,
            _ => text,
        }
    }
}

macro_rules! number_from {
    ($($integer:ty),+) => {$(
        impl From<$integer> for Number {
            fn from(value: $integer) -> Self {
                value.to_string().into()
            }
        }
    )+};
}

number_from!(u8, u16, u32, u64, u128, usize, i32, i64);

written_value! {
    /// A flag spelled `true` or `false`, kept as written even if it is neither.
    TrueFalse
}

written_value! {
    /// A flag spelled `yes` or `no`, kept as written even if it is neither.
    YesNo
}

impl TrueFalse {
    /// The value. `yes`, `no`, `1`, `0` and any letter case are understood too.
    pub fn to_bool(&self) -> Option<bool> {
        truth(&self.0)
    }
}

impl YesNo {
    /// The value. `true`, `false`, `1`, `0` and any letter case are understood too.
    pub fn to_bool(&self) -> Option<bool> {
        truth(&self.0)
    }
}

impl From<bool> for TrueFalse {
    fn from(value: bool) -> Self {
        Self::from(if value { "true" } else { "false" })
    }
}

impl From<bool> for YesNo {
    fn from(value: bool) -> Self {
        Self::from(if value { "yes" } else { "no" })
    }
}

fn truth(text: &str) -> Option<bool> {
    match text.trim().to_ascii_lowercase().as_str() {
        "true" | "yes" | "1" => Some(true),
        "false" | "no" | "0" => Some(false),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case(" +12 ", Some(12))]
    #[case("-3", Some(-3))]
    #[case("320000.0", Some(320_000))]
    #[case("1.000", None)]
    #[case("1.5", None)]
    #[case("", None)]
    fn numbers(#[case] text: &str, #[case] value: Option<i64>) {
        assert_eq!(Number::from(text).to_i64(), value);
    }

    #[rstest]
    #[case("TRUE", Some(true))]
    #[case("no", Some(false))]
    #[case("maybe", None)]
    fn flags(#[case] text: &str, #[case] value: Option<bool>) {
        assert_eq!(TrueFalse::from(text).to_bool(), value);
        assert_eq!(YesNo::from(text).to_bool(), value);
    }
}
