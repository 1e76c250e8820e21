import assert from "node:assert/strict";
import { test } from "node:test";
import { chosenJava, findJava, type Places, probeFrom, releaseOf, serverOptions } from "../src/java";

function search(places: Partial<Places>, installed: Record<string, string>) {
  return findJava({ setting: "", javaHome: "", windows: false, ...places }, (program) => {
    const version = installed[program];
    return Promise.resolve(version && `openjdk version "${version}" 2025-04-15\n`);
  });
}

void test("reads old and new version strings, also after a notice", () => {
  assert.equal(releaseOf('java version "1.8.0_402"'), 8);
  assert.equal(releaseOf('openjdk version "11.0.2" 2019-01-15'), 11);
  assert.equal(releaseOf('Picked up JAVA_TOOL_OPTIONS: -Xmx1g\nopenjdk version "25-ea"'), 25);
  assert.equal(releaseOf("Unable to locate a Java Runtime."), undefined);
});

void test("tries the setting, then JAVA_HOME, then the path", async () => {
  const installed = { "/a/bin/java": "17.0.1", "/b/bin/java": "21", java: "22" };
  const javaHome = "/b";
  assert.deepEqual(await search({ setting: "/a", javaHome }, installed), { java: "/a/bin/java" });
  assert.deepEqual(await search({ javaHome }, installed), { java: "/b/bin/java" });
  assert.deepEqual(await search({}, installed), { java: "java" });
});

void test("the setting may name the program itself", async () => {
  const java = "/my jdk/bin/java";
  assert.deepEqual(await search({ setting: java }, { [java]: "17" }), { java });
});

void test("understands a quoted Windows folder", async () => {
  const java = "C:\\Program Files\\jdk\\bin\\java.exe";
  const places = { javaHome: '"C:\\Program Files\\jdk\\"', windows: true };
  assert.deepEqual(await search(places, { [java]: "17" }), { java });
});

void test("passes over an old JAVA_HOME when the path has a newer Java", async () => {
  const installed = { "/b/bin/java": "1.8.0", java: "17" };
  assert.deepEqual(await search({ javaHome: "/b" }, installed), { java: "java" });
});

void test("says that Java is missing", async () => {
  assert.deepEqual(await search({ javaHome: "/gone" }, {}), {
    problem:
      "Rec needs Java 17 or later, but found none in JAVA_HOME or on the path. " +
      "Install one, or say where it is in the setting rec.java.",
  });
});

void test("says which Javas are too old", async () => {
  assert.deepEqual(await search({ javaHome: "/b" }, { "/b/bin/java": "1.8.0", java: "16.0.2" }), {
    problem:
      "Rec needs Java 17 or later, but the one in JAVA_HOME is Java 8 and the one on the path " +
      "is Java 16. Install one, or say where it is in the setting rec.java.",
  });
});

void test("reports a wrong setting even when another Java would do", async () => {
  assert.deepEqual(await search({ setting: "/typo" }, { java: "17" }), {
    problem:
      "Rec needs Java 17 or later, but the setting rec.java names /typo, where no Java runs. " +
      "Correct that setting, or clear it.",
  });
});

void test("only a trusted workspace chooses the Java", () => {
  const values = { globalValue: "/mine", workspaceValue: "/theirs" };
  assert.equal(chosenJava(values, true), "/theirs");
  assert.equal(chosenJava(values, false), "/mine");
  assert.equal(chosenJava({ workspaceValue: "/theirs" }, false), "");
});

void test("a program that does not exist gives no version", async () => {
  assert.equal(await probeFrom(__dirname)(`${__dirname}/absent`), undefined);
});

void test("the server is given its archive only once that exists, and no second collector", () => {
  const shared = (archive: string) => serverOptions({}, archive).filter((option) => option.endsWith(`=${archive}`));
  assert.deepEqual(shared("absent.jsa"), ["-Drec.archive=absent.jsa"]);
  assert.deepEqual(shared("package.json"), ["-Drec.archive=package.json", "-XX:SharedArchiveFile=package.json"]);
  assert.ok(serverOptions({}, "absent.jsa").includes("-XX:+UseSerialGC"));
  assert.ok(!serverOptions({ JDK_JAVA_OPTIONS: "-XX:+UseG1GC" }, "absent.jsa").includes("-XX:+UseSerialGC"));
});
