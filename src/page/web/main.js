// Starts the page.
import {dropUnwritten, questionAt, writeAddress} from "./address.js";
import {showAnswer} from "./answer.js";
import {showCopies, watchCopies} from "./copies.js";
import {abandon} from "./engine.js";
import {showGrid, watchGrid} from "./grid.js";
import {showInput, watchInput} from "./input.js";
import {showPictures, watchAlcoves} from "./pictures.js";
import {state, update, views} from "./state.js";

watchInput();
watchGrid();
watchAlcoves();
watchCopies();
views.push(showInput, showGrid, showAnswer, showPictures, showCopies);

addEventListener("popstate", () => {
  dropUnwritten();
  abandon();
  update({question: questionAt(location.hash), steps: [], run: ""});
});
// Before the user can leave this entry of the history, it gets its last value.
for (const name of ["pointerdown", "blur", "beforeunload"]) {
  addEventListener(name, writeAddress);
}
addEventListener("keydown", event => (event.altKey || event.metaKey || event.key === "F5") && writeAddress());
update(state);
