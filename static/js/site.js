// What the home page, the task pages and an instance's views all run.

import "./try.js";
import "./code.js";
import "./copy.js";
import "./folds.js";
import "./forms.js";
import "./generator.js";
import "./navigation.js";
import { preparePlotly } from "./plotly.js";

// If this fails, the first chart tries again, and reports the error.
if (!document.getElementById("stage")) preparePlotly().catch(() => {});
