import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, describe, it } from "node:test";
import { Workbench } from "./workbench";

const FILES = {
  "tour.rec": `// Fibonacci's rabbits.
sequence F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1

show F(12)
show closed_form(F)
assert F(n+2) F(n) - F(n+1)^2 == (-1)^(n+1)

// Paths that step east, north or diagonally.
series D(x, y) = 1/(1 - x - y - x*y)

// No radicals solve it.
equation Q(y): y^5 - y - 1 = 0
show F(1000)
`,
  "comment.rec": "// <img src=x> [Not a link](command:rec.restart)\nequation Q(y): y^5 - y - 1 = 0\n",
  "states.rec": `// Squares, $n^2$.
assert n^2 == n for n >= 0
let big = 7^90
system S in p, q: (E - n) p = q, p + (E - 1) q = 0
show eliminant(S, q)
`,
  "broken.rec": readFileSync("../samples/diagnostics/inconsistent-system.rec", "utf8"),
};

/** By iteration. */
function fibonacci(index: number): string {
  let [now, next] = [0n, 1n];
  for (let i = 0; i < index; i++) [now, next] = [next, now + next];
  return now.toString();
}

for (const theme of ["Dark", "Light"]) {
  void describe(`VS Code with the ${theme} theme`, () => {
    let code: Workbench;
    const step = (title: string, work: () => Promise<void>) =>
      void it(title, async () => {
        try {
          await work();
        } finally {
          await code.screenshot(`${theme}-${title.replaceAll(" ", "-")}`);
          await code.page.keyboard.press("Escape");
        }
      });

    before(async () => {
      code = await Workbench.open(`Default ${theme} Modern`, FILES);
    });
    after(() => code.close());

    step("shows hints and the value of a term", async () => {
      assert.match(await code.hint("144").innerText(), /→\s144$/);
      assert.match(await code.hint("proved").innerText(), /✓/);
      assert.match(await (await code.hover(4, 8, "Value")).innerText(), /Value: 144/);
    });

    step("plots a sequence in its hover", async () => {
      const plot = (await code.hover(2, 10, "Closed form")).locator("img");
      assert.equal(await plot.evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth)), 300);
    });

    step("keeps a comment as text", async () => {
      await code.openFile("comment.rec");
      const hover = await code.hover(2, 10, "Root 1");
      assert.match(await hover.innerText(), /<img src=x> \[Not a link\]\(command:rec.restart\)/);
      assert.equal(await hover.locator("a[data-href]").count(), 0);
    });

    step("typesets the preview", async () => {
      await code.openFile("tour.rec");
      await code.command("Rec: Open Preview");
      await code.preview.locator("section", { hasText: "digits" }).locator(".entry .katex").waitFor();
      assert.equal(await code.preview.locator(".verdict").innerText(), "✓ proved");
      assert.equal(await code.preview.locator("tr:nth-child(5) td:nth-child(5) .katex-html").innerText(), "63");
      assert.equal(await code.preview.locator("img").count(), 2);
      assert.equal(await code.preview.locator("pre, code").count(), 0);
      const fonts = await code.preview.locator("main").evaluate(() => document.fonts.load("1em KaTeX_Main").then((faces) => faces.length));
      assert.equal(fonts, 1);
    });

    step("changes a result after a save", async () => {
      await code.goTo(4, 10);
      await code.page.keyboard.type("0");
      await code.status("1 not evaluated");
      await code.hint("144").waitFor({ state: "detached" });
      await code.page.keyboard.press("Control+s");
      await code.hint(fibonacci(120)).waitFor();
      await code.preview.locator(".entry .katex", { hasText: fibonacci(120) }).waitFor();
    });

    step("expands a closed form", async () => {
      await code.goTo(2, 10);
      await code.actions("Expand closed form");
      await code.screenshot(`${theme}-actions`);
      await code.page.keyboard.press("Enter");
      assert.match(await code.line("F_closed").innerText(), /sequence\sF_closed\(n\)\s=\s.*sqrt\(5\)/);
    });

    step("lists an inconsistent system among the problems", async () => {
      await code.openFile("broken.rec");
      await code.page.locator('[id="status.problems"]').click();
      const problem = code.page.locator(".markers-panel .monaco-list-row", { hasText: "inconsistent-system" });
      assert.match(await problem.innerText(), /gives 0 = /);
    });

    if (theme === "Light") return;

    step("links a problem to the manual", async () => {
      // The rows are drawn anew until the last result has come, and that would lose the click.
      await code.status("evaluated");
      await code.page.locator(".markers-panel a", { hasText: "inconsistent-system" }).click();
      await code.page.locator(".tab.active", { hasText: "Preview inconsistent-system.md" }).waitFor();
      await code.command("View: Close Editor");
    });

    step("follows a file that is renamed and deleted", async () => {
      const listed = (name: string) => code.page.locator(".markers-panel .monaco-list-row", { hasText: name }).first();
      await code.command("File: Focus on Files Explorer");
      await code.page.locator(".explorer-item", { hasText: "broken.rec" }).click();
      await code.page.keyboard.press("F2");
      await code.page.locator(".explorer-item input").fill("moved ü.rec");
      await code.page.keyboard.press("Enter");
      await listed("moved ü.rec").waitFor();
      await listed("broken.rec").waitFor({ state: "detached" });
      await code.page.locator(".explorer-item", { hasText: "moved" }).click();
      await code.page.keyboard.press("Delete");
      await code.page.locator(".monaco-dialog-box .monaco-button", { hasText: "Delete" }).click();
      await listed("moved ü.rec").waitFor({ state: "detached" });
      assert.equal(await code.page.locator(".markers-panel .monaco-list-row").count(), 0);
    });

    step("copies a value in full and as LaTeX", async () => {
      const copied = async (line: number, command: string, length: RegExp) => {
        await code.goTo(line, 2);
        await code.command(command);
        await code.page.locator(".statusbar-item", { hasText: length }).waitFor();
        return code.page.evaluate(() => navigator.clipboard.readText());
      };
      await code.openFile("tour.rec");
      assert.equal(await copied(14, "Rec: Copy Value", /Copied 209 /), fibonacci(1000));
      assert.match(await copied(6, "Rec: Copy Value as LaTeX", /Copied \d\d /), /^\\frac\{.*\}\{\\sqrt\{5\}\}$/);
    });

    step("restarts a dead server and says so", async () => {
      code.killLanguageServer();
      await code.page.locator(".notification-toast", { hasText: "is being restarted" }).waitFor();
      await code.status("evaluated");
      assert.match(await (await code.hover(5, 8, "Value")).innerText(), new RegExp(fibonacci(120)));
    });

    step("does not evaluate the old side of a diff", async () => {
      await code.command("Git: Open Changes");
      const diff = code.page.locator(".monaco-diff-editor");
      const hints = 'span[class*="dyn-rule"]';
      await diff.locator(`.editor.modified ${hints}`, { hasText: "proved" }).first().waitFor();
      await diff.locator(".editor.original .view-line", { hasText: "closed_form" }).first().waitFor({ state: "attached" });
      await code.status("evaluated");
      assert.equal(await diff.locator(`.editor.original ${hints}`).count(), 0);
      await code.command("View: Close Editor");
    });

    step("shows a counterexample, and a whole value in a tooltip", async () => {
      await code.openFile("states.rec");
      assert.match(await code.hint("false").innerText(), /✗\sfalse\sat\sn\s=\s2/);
      await code.status("evaluated");
      await code.hint("digits").hover();
      await code.page.locator(".monaco-hover:visible", { hasText: (7n ** 90n).toString() }).waitFor();
    });

    step("restores the preview after a reload", async () => {
      await code.command("Rec: Open Preview");
      await code.preview.locator(".comment .katex").waitFor();
      await code.reload();
      await code.preview.locator(".comment .katex").waitFor();
      await code.preview.locator(".entry .label", { hasText: "→" }).waitFor();
    });

    step("evaluates a sample without a save", async () => {
      await code.command("Rec: Open Sample");
      await code.pick("catalan", "catalan-and-apery");
      assert.match(await code.hint("429").innerText(), /1,\s1,\s2,\s5,\s14,\s42/);
    });

    step("has a walkthrough", async () => {
      await code.command("Welcome: Open Walkthrough");
      await code.pick("Rec", "Get started with Rec");
      assert.match(await code.page.locator(".getting-started-step.expanded").innerText(), /recurrence|identity/);
    });
  });
}

void it("shows subscripts, sums, a series and a table, as in the manual's picture", async () => {
  const code = await Workbench.open("Default Light Modern", { "tour.rec": readFileSync("../docs/images/tour.rec", "utf8") });
  try {
    await code.page.setViewportSize({ width: 1700, height: 798 });
    await code.command("Rec: Open Preview");
    for (const text of ["false at n = 13", "unproved", "pi^2/6", "binomial(2*n, n)", "[[1, 0, 0, 0]"]) await code.hint(text).waitFor();
    await code.preview.locator("section", { hasText: "Stirling" }).locator("table .katex").first().waitFor();
    await code.preview.locator("pre").first().waitFor({ state: "detached" });
    assert.equal(await code.preview.locator("code").count(), 0);
    assert.equal(await code.preview.getByText("This is not proved").count(), 1);
    await code.goTo(18, 1);
    await code.screenshot("tour");
    const rows = (await code.hover(17, 3, "Closed form")).locator("tbody tr");
    assert.equal(await rows.count(), 8);
    const digit = await rows.first().locator("td").nth(1).boundingBox();
    assert.ok((digit?.width ?? 0) > 18, "a cell of one digit has room beside it");
  } finally {
    await code.screenshot("tour-hover").finally(() => code.close());
  }
});
