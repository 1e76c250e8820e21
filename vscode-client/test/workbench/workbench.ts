/** A real VS Code with the built extension installed, and the gestures of its user. */
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { chromium, type Browser, type FrameLocator, type Locator, type Page } from "playwright-core";
import { installCodeServer } from "./install";

const PATIENCE_MILLIS = 240_000;
const SETTINGS = {
  "workbench.startupEditor": "none",
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "editor.hover.above": false,
  "breadcrumbs.enabled": false,
  "rec.evaluate": "onSave",
  "rec.timeout": 120,
};

export class Workbench {
  private constructor(
    private readonly scratch: string,
    private readonly server: ChildProcess,
    private readonly browser: Browser,
    readonly page: Page,
  ) {}

  /** Opens a folder of these files, and the first of them. */
  static async open(theme: string, files: Readonly<Record<string, string>>): Promise<Workbench> {
    const scratch = mkdtempSync(path.join(tmpdir(), "rec-workbench-"));
    const folder = path.join(scratch, "récurrences 1");
    const write = (file: string, text: string) => {
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, text);
    };
    for (const [name, text] of Object.entries(files)) write(path.join(folder, name), text);
    const git = (...words: string[]) => execFileSync("git", ["-c", "user.name=Rec", "-c", "user.email=", "-c", "commit.gpgsign=false", ...words], { cwd: folder, stdio: "pipe" });
    git("init");
    git("add", ".");
    git("commit", "--message=Start");
    write(path.join(scratch, "data/User/settings.json"), JSON.stringify({ ...SETTINGS, "workbench.colorTheme": theme }));

    const env = { ...process.env, CI: "true", JAVA_TOOL_OPTIONS: "-XX:+UseParallelGC", EXTENSIONS_GALLERY: "{}", XDG_CONFIG_HOME: scratch, XDG_DATA_HOME: scratch, XDG_CACHE_HOME: scratch };
    const command = [installCodeServer(), `--user-data-dir=${scratch}/data`, `--extensions-dir=${scratch}/extensions`];
    execFileSync(process.execPath, [...command, "--install-extension", "target/rec.vsix"], { env, stdio: "pipe" });
    const flags = "--bind-addr=127.0.0.1:0 --auth=none --disable-telemetry --disable-update-check --disable-workspace-trust --disable-proxy";
    const browser = await chromium.launch({
      executablePath: findChromium(),
      args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"],
    });
    const server = spawn(process.execPath, [...command, ...flags.split(" ")], { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
    const page = await browser.newPage({ viewport: { width: 1400, height: 860 }, permissions: ["clipboard-read", "clipboard-write"] });
    page.setDefaultTimeout(PATIENCE_MILLIS);
    const workbench = new Workbench(scratch, server, browser, page);
    try {
      const host = await address(server);
      const first = `vscode-remote://${host}${encodeURI(folder)}/${Object.keys(files)[0] ?? ""}`;
      const payload = encodeURIComponent(JSON.stringify([["openFile", first]]));
      await page.goto(`http://${host}/?folder=${encodeURIComponent(folder)}&payload=${payload}`);
      await workbench.status("evaluated");
      await workbench.command("View: Close Primary Side Bar");
    } catch (failure) {
      await workbench.screenshot("failed-to-open").finally(() => workbench.close());
      throw failure;
    }
    return workbench;
  }

  async close(): Promise<void> {
    await this.browser.close();
    if (this.server.pid !== undefined) process.kill(-this.server.pid, "SIGKILL");
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Kills the language server that this workbench started, and no other. */
  killLanguageServer(): void {
    execFileSync("pkill", ["-KILL", "-f", `${this.scratch}/extensions/.*rec.jar lsp`]);
  }

  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.pick(`>${title}`, title);
  }

  /** VS Code restores no editor while its address names a file to open. */
  async reload(): Promise<void> {
    const url = new URL(this.page.url());
    url.searchParams.delete("payload");
    await this.page.evaluate((plain) => {
      history.replaceState(null, "", plain);
    }, url.href);
    await Promise.all([this.page.waitForEvent("load"), this.command("Developer: Reload Window")]);
  }

  async openFile(name: string): Promise<void> {
    await this.command("File: Focus on Files Explorer");
    await this.page.locator(".explorer-item", { hasText: name }).dblclick();
    await this.command("View: Close Primary Side Bar");
    await this.page.locator(`.monaco-editor[data-uri$="${name}"]`).waitFor();
  }

  async pick(typed: string, label: string): Promise<void> {
    await this.page.locator(".quick-input-box input").fill(typed);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.page.keyboard.press("Control+g");
    await this.pick(`:${String(line)}:${String(column)}`, "Go to line");
  }

  async status(text: string): Promise<void> {
    await this.page.locator(".statusbar-item", { hasText: `Rec: ${text}` }).waitFor();
  }

  line(text: string | RegExp): Locator {
    return this.page.locator(".view-line", { hasText: text }).first();
  }

  hint(text: string): Locator {
    return this.page.locator('.view-line span[class*="dyn-rule"]', { hasText: text }).first();
  }

  /** A slow fact comes only with a new hover. */
  async hover(line: number, column: number, text: string): Promise<Locator> {
    const shown = this.page.locator(".monaco-hover:visible");
    // Unlike a string, a pattern heeds the case, and so does not match the name of a fact that is still to come.
    const hover = shown.filter({ hasText: new RegExp(text) });
    const deadline = Date.now() + PATIENCE_MILLIS;
    for (;;) {
      await this.goTo(line, column);
      await this.command("Show or Focus Hover");
      await hover.or(shown.filter({ hasText: "Still being worked out" })).waitFor();
      if ((await hover.count()) > 0) return hover;
      if (Date.now() > deadline) throw new Error(`No hover said ${text}.`);
      await this.page.keyboard.press("Escape");
    }
  }

  /** VS Code's own request for the light bulb cancels one that is under way, and it then reports none. */
  async actions(first: string): Promise<void> {
    const row = this.page.locator(".action-widget .monaco-list-row.focused", { hasText: first });
    const none = this.page.locator(".monaco-editor-overlaymessage", { hasText: "No code actions" });
    await this.page.keyboard.press("Control+.");
    await row.or(none).first().waitFor();
    if ((await row.count()) > 0) return;
    await this.page.locator(".lightBulbWidget:visible").waitFor();
    await this.page.keyboard.press("Control+.");
    await row.waitFor();
  }

  get preview(): FrameLocator {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }

  async screenshot(name: string): Promise<void> {
    await this.page.mouse.move(20, 600);
    await this.page.screenshot({ path: `target/screenshots/${name}.png` });
  }
}

function findChromium(): string {
  const found = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)))
    .find((file) => existsSync(file));
  if (!found) throw new Error("The workbench test needs Chromium on the path.");
  return found;
}

function address(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = "";
    server.stdout?.on("data", (chunk: Buffer) => {
      output += chunk.toString();
      const found = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(output)?.[1];
      if (found) resolve(found);
    });
    server.on("exit", () => {
      reject(new Error(`code-server ended: ${output}`));
    });
  });
}
