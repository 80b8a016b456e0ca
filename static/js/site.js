// What the home page, the task pages and an instance's views all run.

import "./try.js";
import "./code.js";
import "./copy.js";
import "./folds.js";
import "./forms.js";
import "./generator.js";
import "./navigation.js";
import { preparePlotly } from "./plotly.js";

// A failure here is told when a chart is wanted, and tried again then.
if (!document.getElementById("stage")) preparePlotly().catch(() => {});
