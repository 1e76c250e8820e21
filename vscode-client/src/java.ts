import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

const OLDEST = 17;
const PROBE_MILLIS = 20_000;

/** Where to look. An empty string stands for a place that is not set. */
export interface Places {
  readonly setting: string;
  readonly javaHome: string;
  readonly windows: boolean;
}

/** What `program -version` prints, or undefined if it does not run. */
export type Probe = (program: string) => Promise<string | undefined>;

export type Search = { readonly java: string } | { readonly problem: string };

/** The setting's value. A workspace must be trusted before it may name a program to run. */
export function chosenJava(
  values: { readonly globalValue?: unknown; readonly workspaceValue?: unknown } | undefined,
  trusted: boolean,
): string {
  const value = (trusted ? values?.workspaceValue : undefined) ?? values?.globalValue;
  return typeof value === "string" ? value : "";
}

/** The release that `java -version` names; up to 8 it was written `1.8.0`. */
export function releaseOf(output: string): number | undefined {
  const digits = /^\S+ version "(?:1\.)?(\d+)/m.exec(output)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Finds a Java that is new enough. A setting that fails is reported, and not passed over. */
export async function findJava(places: Places, probe: Probe): Promise<Search> {
  const paths = places.windows ? path.win32 : path.posix;
  const within = (home: string) => paths.join(home, "bin", places.windows ? "java.exe" : "java");
  const setting = tidy(places.setting);
  const javaHome = tidy(places.javaHome);
  const candidates = setting
    ? [
        { program: within(setting), source: "in the setting rec.java" },
        { program: setting, source: "in the setting rec.java" },
      ]
    : [
        ...(javaHome ? [{ program: within(javaHome), source: "in JAVA_HOME" }] : []),
        { program: "java", source: "on the path" },
      ];

  const tooOld: string[] = [];
  for (const { program, source } of candidates) {
    const release = releaseOf((await probe(program)) ?? "");
    if (release === undefined) continue;
    if (release >= OLDEST) return { java: program };
    tooOld.push(`the one ${source} is Java ${String(release)}`);
  }

  let reason = "found none in JAVA_HOME or on the path";
  if (tooOld.length > 0) reason = tooOld.join(" and ");
  else if (setting) reason = `the setting rec.java names ${setting}, where no Java runs`;
  const advice = setting
    ? "Correct that setting, or clear it."
    : "Install one, or say where it is in the setting rec.java.";
  return { problem: `Rec needs Java ${String(OLDEST)} or later, but ${reason}. ${advice}` };
}

/**
 * The server only parses; its evaluating processes start with options of their own.
 * It records the class-data archive itself, for its later starts.
 */
export function serverOptions(environment: Readonly<Record<string, string | undefined>>, archive: string): string[] {
  // Options from the environment may choose a collector, and Java refuses a second.
  const chosen = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"].some((name) => environment[name]);
  return [
    ...["-Xlog:disable", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:-UsePerfData", "-XX:TieredStopAtLevel=1"],
    ...["-XX:+UseTransparentHugePages", "-Xms56m", "-XX:NewSize=40m", "-Dsun.reflect.inflationThreshold=1000"],
    ...(chosen ? [] : ["-XX:+UseSerialGC"]),
    ...["-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0", `-Drec.archive=${archive}`],
    ...["-XX:-BytecodeVerificationRemote", "-XX:-PrintWarnings"],
    ...(existsSync(archive) ? [`-XX:SharedArchiveFile=${archive}`] : []),
  ];
}

/** Runs programs from a given folder, since Windows looks there before it looks on the path. */
export function probeFrom(cwd: string): Probe {
  return (program) =>
    new Promise<string | undefined>((resolve) => {
      const options = { cwd, timeout: PROBE_MILLIS, windowsHide: true };
      execFile(program, ["-version"], options, (error, stdout, stderr) => {
        resolve(error ? undefined : `${stderr}\n${stdout}`);
      });
    }).catch(() => undefined);
}

function tidy(place: string): string {
  return place
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .replace(/^~(?=[/\\])/, () => homedir());
}
