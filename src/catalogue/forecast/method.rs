//! What a forecast mostly rests on, in words.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::catalogue) enum Method {
    Level,
    Rising,
    Falling,
    Seasonal,
    Intermittent,
    New,
    Stopped,
    NeverSold,
}

impl Method {
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Level => ("recent level", "The forecast is the recent level of its sales."),
            Self::Rising => ("rising", "Its sales have been rising, so it is planned for more than its recent level."),
            Self::Falling => ("falling", "The forecast is its recent level, with a fall that slowly flattens."),
            Self::Seasonal => {
                ("seasonal", "The forecast is its recent level, times how that time of year has sold before.")
            }
            Self::Intermittent => (
                "intermittent",
                "It sells now and then, so the forecast is a slow average, and stock is set by the size of its sales.",
            ),
            Self::New => ("new", "It has little history, so the forecast is its level so far, with a wide margin."),
            Self::Stopped => ("stopped", "It used to sell and has not for a year or more, so no demand is expected."),
            Self::NeverSold => ("never sold", "It has never sold, so no demand is expected."),
        }
    }

    pub fn label(self) -> &'static str {
        self.words().0
    }

    pub fn sentence(self) -> &'static str {
        self.words().1
    }
}
