//! Lead time and the price of shortening it.

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LeadTime {
    pub components: Vec<Component>,
    /// `σ_L`, the standard deviation of the whole lead time in days.
    pub sd_days: f64,
}

/// One stage of the lead time, such as packing or transport.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Component {
    pub name: Option<String>,
    /// `v_i`.
    pub normal_days: f64,
    /// `u_i`.
    pub minimum_days: f64,
    /// `m_i`, money an order for each day saved.
    pub crash_cost_per_day: f64,
}

/// A corner of the piecewise-linear crashing cost `C(L)`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Breakpoint {
    pub days: f64,
    /// `C(L)`, money an order.
    pub crash_cost: f64,
    /// The component whose shortening ends here; none at the normal lead time.
    pub component: Option<usize>,
}

impl LeadTime {
    pub fn normal_days(&self) -> f64 {
        self.components.iter().map(|part| part.normal_days).sum()
    }

    pub fn minimum_days(&self) -> f64 {
        self.components.iter().map(|part| part.minimum_days).sum()
    }

    /// Whether `days` can be had, allowing for rounding in the sums.
    pub fn allows(&self, days: f64) -> bool {
        let slack = 1e-12 * self.normal_days();
        (self.minimum_days() - slack..=self.normal_days() + slack).contains(&days)
    }

    /// From the normal lead time down to the shortest, shortening the cheapest component first.
    pub fn breakpoints(&self) -> Vec<Breakpoint> {
        let mut points = vec![Breakpoint { days: self.normal_days(), crash_cost: 0.0, component: None }];
        let mut cheapest_first: Vec<(usize, &Component)> = Vec::new();
        for (index, part) in self.components.iter().enumerate().filter(|(_, part)| part.minimum_days < part.normal_days)
        {
            let place =
                cheapest_first.partition_point(|(_, other)| other.crash_cost_per_day <= part.crash_cost_per_day);
            cheapest_first.insert(place, (index, part));
        }
        let (mut point, shortest) = (points[0], self.minimum_days());
        for (index, part) in cheapest_first {
            let saved = part.normal_days - part.minimum_days;
            point.days = (point.days - saved).max(shortest);
            point.crash_cost += saved * part.crash_cost_per_day;
            point.component = Some(index);
            points.push(point);
        }
        if let [_, .., last] = points.as_mut_slice() {
            last.days = shortest;
        }
        points
    }
}

/// `C(L)` on the line through `breakpoints`.
pub(super) fn crash_cost(breakpoints: &[Breakpoint], days: f64) -> f64 {
    let next = breakpoints.partition_point(|point| point.days > days);
    match (next.checked_sub(1).map(|index| breakpoints[index]), breakpoints.get(next)) {
        (Some(longer), Some(shorter)) => {
            let share = (longer.days - days) / (longer.days - shorter.days);
            longer.crash_cost + share * (shorter.crash_cost - longer.crash_cost)
        }
        (Some(shortest), None) => shortest.crash_cost,
        (None, _) => 0.0,
    }
}
