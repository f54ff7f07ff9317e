//! Made-up files for trying the view.

use crate::catalogue::sample::synthetic_sample;

/// The identity and name of the sales, then of the stock list.
pub const SAMPLE: [(&str, &str); 2] =
    [("sample-sales", "Synthetic sales (made-up figures)"), ("sample-stock", "Synthetic stock list")];

const STOCK: &str = "Item,Supplier,On hand,On order,Pack size
00101,Northern Wholesale,60,,12
00102,Bolt & Sons,21000,,1000
00103,Northern Wholesale,900,,6
00104,Northern Wholesale,35,40,
00105,Bolt & Sons,2,,
00106,Bolt & Sons,700,,25
00107,Northern Wholesale,,,
00108,Bolt & Sons,14,,
";

pub(super) fn sample(file: &str) -> Option<String> {
    let [(sales, _), (stock, _)] = SAMPLE;
    (file == sales).then(synthetic_sample).or((file == stock).then(|| STOCK.to_owned()))
}
