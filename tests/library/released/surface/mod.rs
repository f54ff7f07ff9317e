//! Every public item of the release, used in the strictest way that a caller could. A break fails to compile.

// Naming an item is the test, so most are never used, and the types are as the release wrote them.
#![allow(dead_code, unused_imports, clippy::type_complexity, clippy::too_many_arguments)]

/// Structs that callers can build, with all their fields.
macro_rules! built {
    ($($name:ident $(<$life:lifetime>)? { $($field:ident: $kind:ty),* })*) => {
        $(const _: () = {
            fn build$(<$life>)?($($field: $kind),*) -> $name$(<$life>)? {
                $name { $($field),* }
            }
        };)*
    };
}

/// The public fields of structs that also have private ones.
macro_rules! readable {
    ($($name:ident $(<$life:lifetime>)? { $($field:ident: $kind:ty),* })*) => {
        $(const _: () = {
            fn read$(<$life>)?(it: &$name$(<$life>)?) {
                $(let _: &$kind = &it.$field;)*
            }
        };)*
    };
}

/// Enums, with all their variants.
macro_rules! matched {
    ($($name:ident $(<$life:lifetime>)? {
        $($variant:ident $({ $($field:ident: $kind:ty),* })? $(($($part:ty),*))?),*
    })*) => {
        $(const _: () = {
            fn examine$(<$life>)?(it: &$name$(<$life>)?) {
                $(variant!($name $variant $({ $($field: $kind),* })? $(($($part),*))?);)*
                match it {
                    $($name::$variant { .. } => {})*
                }
            }
        };)*
    };
}

macro_rules! variant {
    ($name:ident $variant:ident) => {
        let _: $name = $name::$variant;
    };
    ($name:ident $variant:ident { $($field:ident: $kind:ty),* }) => {
        let _ = |$($field: $kind),*| $name::$variant { $($field),* };
    };
    ($name:ident $variant:ident ($($part:ty),*)) => {
        let _: fn($($part),*) -> _ = $name::$variant;
    };
}

/// Functions and constants, with their types.
macro_rules! typed {
    ($($first:ident $(::$rest:ident)*: $kind:ty;)*) => {
        $(const _: () = {
            fn name() {
                let _: $kind = $first$(::$rest)*;
            }
        };)*
    };
}

/// Types, with their traits.
macro_rules! implemented {
    ($($($name:ty),*: [$($traits:tt)*];)*) => {
        $(const _: () = {
            const fn has<T: $($traits)*>() {}
            $(has::<$name>();)*
        };)*
    };
}

mod analysis;
mod catalogue;
mod format;
mod model;
mod simulate;
mod solve;
mod table;

mod root {
    use lotwise::{Inputs, Policy, Problem, Problems, Proposal, Scenario, Solution};
    use lotwise::{analysis, compare, evaluate, model, optimum, read_scenario, solve, write_scenario};

    typed! {
        compare: fn(&Scenario) -> Result<analysis::compare::Comparison, Problems>;
        evaluate: fn(&Scenario, &Proposal) -> Result<Solution, Problems>;
        optimum: fn(&Scenario) -> Result<Solution, Problems>;
        read_scenario: fn(&[u8]) -> Result<Scenario, Problems>;
        solve: fn(&Scenario) -> Result<Solution, Problems>;
        write_scenario: fn(&Scenario) -> String;
    }

    fn names_the_models_types(
        it: (Inputs, Policy, Problem, Problems, Proposal, Scenario, Solution),
    ) -> (
        model::Inputs,
        model::Policy,
        model::Problem,
        model::Problems,
        model::Proposal,
        model::Scenario,
        model::Solution,
    ) {
        it
    }
}

/// A caller's own implementation, so that the trait gains no required item.
mod choice {
    use lotwise::format::table::Choice;

    #[derive(Clone, Copy, PartialEq)]
    struct Own;

    impl Choice for Own {
        const ALL: &'static [(Self, &'static str, &'static str)] = &[(Own, "own", "Own")];
    }

    typed! {
        Own::key: fn(Own) -> &'static str;
        Own::label: fn(Own) -> &'static str;
        Own::from_key: fn(&str) -> Result<Own, String>;
    }
}
