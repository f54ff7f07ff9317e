//! Ready-made scenarios. Each is also a file under `examples/`; as links they spare the page's first load a JSON parser.

use super::link::read_link;
use crate::model::{Problems, Scenario};

pub struct Preset {
    pub label: &'static str,
    link: &'static str,
}

impl Preset {
    pub fn scenario(&self) -> Result<Scenario, Problems> {
        read_link(self.link)?.scenario()
    }
}

pub const PAPER: Preset = Preset { label: "Paper, Example 6.1", link: "v=1" };

pub const SHOP: Preset = Preset {
    label: "A simple shop, no manufacturer",
    link: "v=1&name=A simple shop&D=1300&sd=9&A=25&cb=12&cs=&rb=0.25&pi=6&pi0=&mfr=&parts=1&part0=Delivery&n0=14&u0=14&c0=0\
           &law=fixed&tc=&Id=&Ic=&Iv=&credit=extended",
};

pub const PRESETS: [Preset; 6] = [
    PAPER,
    Preset {
        label: "Paper, Example 6.2: distribution-free",
        link: "v=1&name=Sarkar and Giri (2020), Example 6.2&dist=distribution_free",
    },
    Preset {
        label: "Paper, Table 8: exponential backorders",
        link: "v=1&name=Sarkar and Giri (2020), Table 8&law=exponential",
    },
    Preset {
        label: "Paper, Table 6: no credit, everyone waits",
        link: "v=1&name=Sarkar and Giri (2020), Table 6: no credit, everyone waits&law=fixed&tc=&Id=&Ic=&Iv=&credit=extended",
    },
    SHOP,
    Preset {
        label: "A spare part: packs and a fill rate",
        link: "v=1&name=A spare part&D=60&sd=2.5&dist=gamma&A=40&cb=85&cs=&rb=0.22&pi=0&pi0=&mfr=&parts=1\
               &part0=Freight&n0=21&u0=21&c0=0&sdL=4&law=fixed&tc=&Id=&Ic=&Iv=&credit=extended\
               &fill=0.97&pack=6&whole=1&R=7&counts=1",
    },
];
