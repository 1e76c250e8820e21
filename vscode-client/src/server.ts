import * as vscode from "vscode";
import { CloseAction, ErrorAction, LanguageClient, type CloseHandlerResult, type StaticFeature } from "vscode-languageclient/node";
import { chosenJava, findJava, probeFrom, serverOptions } from "./java";
import type { Block, Entry, State } from "./protocol";

/** Other schemes, such as `git:`, hold old versions that are shown only to be compared. */
const EVALUATED = ["file", "untitled", "vscode-vfs"].map((scheme) => ({ language: "rec", scheme }));
const MOST_DEATHS = 5;
const DEATH_MEMORY_MILLIS = 3 * 60_000;

const STATUS_FEATURE: StaticFeature = {
  fillClientCapabilities: (capabilities) => (capabilities.experimental = { recStatus: true }),
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

/** The language server's life, and Rec's own requests to it. */
export class Server {
  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when the server starts or stops, and when a document's results change. */
  readonly onDidChange = this.changed.event;

  private readonly output = vscode.window.createOutputChannel("Rec", { log: true });
  private readonly states = new Map<string, State>();
  private client: LanguageClient | undefined;
  private javaSetting: string | undefined;
  private lastChange = Promise.resolve();
  private deaths: number[] = [];
  private down = false;

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.output,
      this.changed,
      vscode.workspace.onDidCloseTextDocument((document) => this.states.delete(document.uri.toString())),
      vscode.workspace.onDidGrantWorkspaceTrust(() => {
        this.followJava();
      }),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (!change.affectsConfiguration("rec")) return;
        this.followJava();
        void this.running()?.sendNotification("workspace/didChangeConfiguration", { settings: settings() });
      }),
    );
    this.followJava();
  }

  state(document: vscode.TextDocument): State | "starting" | "stopped" {
    return this.down ? "stopped" : (this.states.get(document.uri.toString()) ?? "starting");
  }

  async preview(document: vscode.TextDocument): Promise<readonly Block[]> {
    return (await this.running()?.sendRequest<Block[]>("rec/preview", { uri: document.uri.toString() })) ?? [];
  }

  async value(
    document: vscode.TextDocument,
    position: vscode.Position,
    token: vscode.CancellationToken,
  ): Promise<Entry | undefined> {
    const client = this.running();
    const place = client?.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
    return (await client?.sendRequest<Entry | null>("rec/value", place, token)) ?? undefined;
  }

  async stopEvaluating(document: vscode.TextDocument): Promise<void> {
    await this.running()?.sendNotification("rec/stop", { uri: document.uri.toString() });
  }

  restart(): void {
    this.lastChange = this.lastChange
      .then(() => this.stop())
      .then(() => this.start())
      .catch((failure: unknown) => {
        this.setDown(true);
        void vscode.window.showErrorMessage(`Rec's language server did not start: ${String(failure)}`);
      });
  }

  async close(): Promise<void> {
    await this.lastChange;
    await this.stop();
  }

  private running(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  private followJava(): void {
    const values = vscode.workspace.getConfiguration("rec").inspect("java");
    const setting = chosenJava(values, vscode.workspace.isTrusted);
    if (setting === this.javaSetting) return;
    this.javaSetting = setting;
    this.restart();
  }

  private async start(): Promise<void> {
    this.setDown(false);
    const cwd = this.context.extensionPath;
    const search = await findJava(
      { setting: this.javaSetting ?? "", javaHome: process.env.JAVA_HOME ?? "", windows: process.platform === "win32" },
      probeFrom(cwd),
    );
    if ("problem" in search) {
      this.setDown(true);
      void offer(search.problem, "Open the Setting", "workbench.action.openSettings", "rec.java");
      return;
    }
    const jar = this.context.asAbsolutePath("target/dist/rec.jar");
    const archive = vscode.Uri.joinPath(this.context.globalStorageUri, "rec.jsa").fsPath;
    this.client = new LanguageClient(
      "rec",
      "Rec",
      { command: search.java, args: [...serverOptions(process.env, archive), "-jar", jar, "lsp"], options: { cwd } },
      {
        documentSelector: EVALUATED,
        middleware: {
          handleDiagnostics: (uri, diagnostics, next) => {
            diagnostics.forEach(linkToRenderedPage);
            next(uri, diagnostics);
          },
        },
        outputChannel: this.output,
        initializationOptions: settings,
        errorHandler: { error: () => ({ action: ErrorAction.Continue, handled: true }), closed: () => this.died() },
      },
    );
    this.client.registerFeature(STATUS_FEATURE);
    this.client.onNotification("rec/status", (state: State) => {
      this.states.set(state.uri, state);
      this.changed.fire();
    });
    await this.client.start();
  }

  private died(): CloseHandlerResult {
    this.deaths = [...this.deaths.filter((time) => Date.now() - time < DEATH_MEMORY_MILLIS), Date.now()];
    const hopeless = this.deaths.length >= MOST_DEATHS;
    this.setDown(hopeless);
    if (hopeless) {
      void offer("Rec's language server keeps stopping. The output channel Rec may say why.", "Restart", "rec.restart");
    } else {
      void vscode.window.showWarningMessage("Rec's language server stopped, and is being restarted.");
    }
    return { action: hopeless ? CloseAction.DoNotRestart : CloseAction.Restart, handled: true };
  }

  private setDown(down: boolean): void {
    this.down = down;
    this.states.clear();
    this.changed.fire();
  }

  private async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    this.deaths = [];
    // A server that no longer answers is killed by the client library, which then throws.
    if (client?.needsStop()) await client.dispose().catch(() => undefined);
  }
}

export function isEvaluated(document: vscode.TextDocument | undefined): document is vscode.TextDocument {
  return document !== undefined && vscode.languages.match(EVALUATED, document) > 0;
}

/** The server links to a Markdown file, which would open as source. */
function linkToRenderedPage(diagnostic: vscode.Diagnostic): void {
  if (typeof diagnostic.code !== "object") return;
  const query = encodeURIComponent(JSON.stringify([diagnostic.code.target.toString()]));
  diagnostic.code.target = vscode.Uri.from({ scheme: "command", path: "rec.openManual", query });
}

function settings(): object {
  const section = vscode.workspace.getConfiguration("rec");
  return { timeout: section.get("timeout"), evaluate: section.get("evaluate") };
}

async function offer(problem: string, button: string, command: string, ...parameters: string[]): Promise<void> {
  if (await vscode.window.showErrorMessage(problem, button)) await vscode.commands.executeCommand(command, ...parameters);
}
