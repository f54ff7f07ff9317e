//! The browser's services, as `web/host.js` provides them. None of them throws.

use wasm_bindgen::prelude::*;
use web_sys::{Element, File, HtmlCanvasElement};

pub type JobListener = Closure<dyn Fn(Option<f64>, JsValue, Option<String>)>;

#[wasm_bindgen(raw_module = "lotwise:host")]
extern "C" {
    pub fn listen(tell: JsValue);
    #[wasm_bindgen(js_name = isFramed)]
    pub fn is_framed() -> bool;
    #[wasm_bindgen(js_name = isOneFile)]
    pub fn is_single_file() -> bool;
    #[wasm_bindgen(js_name = applyUpdate)]
    pub fn apply_update();

    #[wasm_bindgen(js_name = pageAddress)]
    pub fn page_address() -> String;
    #[wasm_bindgen(js_name = readAddress)]
    pub fn read_address(part: &str) -> String;
    #[wasm_bindgen(js_name = readEntry)]
    pub fn read_entry() -> Option<String>;
    #[wasm_bindgen(js_name = setAddress)]
    pub fn set_address(fragment: Option<&str>, entry: &str, is_new_entry: bool);
    #[wasm_bindgen(js_name = readStored)]
    pub fn read_stored() -> Option<String>;
    pub fn store(link: &str);

    pub fn download(name: &str, content: &JsValue);
    #[wasm_bindgen(js_name = downloadCanvas)]
    pub fn download_canvas(name: &str, canvas: &HtmlCanvasElement);
    #[wasm_bindgen(js_name = downloadSingleFile)]
    pub fn download_single_file(start: &str, failed: JsValue);
    #[wasm_bindgen(js_name = copyText)]
    pub fn copy_text(text: &str, done: JsValue);
    #[wasm_bindgen(js_name = readFile)]
    pub fn read_file(file: &File, limit: usize, done: JsValue);

    #[wasm_bindgen(js_name = setTheme)]
    pub fn set_theme(theme: &str);
    pub fn palette(is_for_export: bool) -> String;
    #[wasm_bindgen(js_name = watchWidth)]
    pub fn watch_width(element: &Element, changed: JsValue);
    #[wasm_bindgen(js_name = watchSight)]
    pub fn watch_sight(element: &Element, changed: JsValue);
    #[wasm_bindgen(js_name = focusOn)]
    pub fn focus_on(selector: &str);
    #[wasm_bindgen(js_name = after)]
    fn schedule(key: &str, milliseconds: u32, action: JsValue);

    /// Takes a file or text, and gives the identity by which a worker may ask for it.
    #[wasm_bindgen(js_name = holdTable)]
    pub fn hold_table(content: &JsValue) -> String;
    #[wasm_bindgen(js_name = holdOnly)]
    pub fn hold_only(sales: &str, stock: &str);
    /// Such as 2025-03-31.
    pub fn today() -> String;

    #[wasm_bindgen(js_name = restoreWorkspace)]
    pub fn restore_workspace(done: JsValue);
    #[wasm_bindgen(js_name = keepWorkspace)]
    pub fn keep_workspace(workspace: &str, sales: &str, stock: &str, is_asked: bool, done: JsValue);
    #[wasm_bindgen(js_name = forgetWorkspace)]
    pub fn forget_workspace(done: JsValue);

    #[wasm_bindgen(js_name = startJob)]
    pub fn start_job(channel: &str, kind: &str, request: &str, listener: &JsValue);
    #[wasm_bindgen(js_name = cancelJob)]
    pub fn cancel_job(channel: &str);
}

/// Runs `action` once nothing else has been scheduled under `key` for `milliseconds`.
pub fn after(key: &str, milliseconds: u32, action: impl Fn() + 'static) {
    schedule(key, milliseconds, Closure::<dyn Fn()>::new(action).into_js_value());
}
