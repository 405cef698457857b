package org.affineinv.page;

import org.affineinv.formats.read.InputException;
import org.teavm.jso.JSExport;

/** The one call that the page's script makes. Every number in a reply is a string, since JavaScript would round it. */
public final class Engine {
  private Engine() {}

  /**
   * The reply in JSON, as the type Reply in page.js describes it.
   *
   * @param task "answer", "picture" or "repair". They are apart so that the answer need not wait for the others
   * @param n the text of the field for n, which may be empty
   * @param shifted --zero-based for edges, and --normalize for a window
   */
  @JSExport
  public static String reply(String task, String form, String input, String n, boolean shifted) {
    try {
      Question question = Question.read(form, input, n, shifted);
      return (task.equals("answer") ? Replies.answer(question)
          : task.equals("picture") ? Replies.picture(question) : Replies.repair(question)).toString();
    } catch (IllegalArgumentException e) {
      String advice = e instanceof InputException bad ? bad.advice() : "";
      return new Fields().text("kind", "refused").text("sentence", InputException.printable(String.valueOf(e.getMessage())))
          .text("note", advice).toString();
    }
  }
}
