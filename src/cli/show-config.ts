/** `--show-config`. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { formatOptionsOf } from "../format/options.js";
import type { Settings } from "../format/text.js";
import { displayPath } from "../project/errors.js";
import { describeRule } from "../project/ignore-files.js";
import type { Project } from "../project/project.js";
import { type Assignment, DESCRIPTORS, effectiveValue, settingsFrom } from "../project/settings.js";
import { flagFor } from "./flags.js";

function sourceOf({ name, file, key }: Assignment): string {
  if (file === undefined) return `--${flagFor(name)}`;
  return key === undefined ? displayPath(file) : `${displayPath(file)} (${key})`;
}

/** A team that uses Runic should learn why it does not get Runic's style. */
function unheededRunic(path: string, project: Project, { juliaStyle }: Settings): string[] {
  const evidence = juliaStyle === undefined ? project.runicEvidenceFor(path) : undefined;
  if (evidence === undefined) return [];
  return [
    `${sourceOf(evidence)} uses Runic, which counts only where nothing is configured: set juliaStyle to "runic"`,
  ];
}

export async function describeSettings(given: string, project: Project): Promise<string> {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory() ?? false;
  const path = isFolder ? join(given, "*.jl") : given;
  const rule = await project.ignoreRuleFor(path);
  const assignments = await project.assignmentsOf(path);
  const settings = settingsFrom(assignments);
  const styled = settings.juliaStyle === undefined ? {} : formatOptionsOf(settings);
  const rows = [...new Set([...Object.keys(DESCRIPTORS), ...Object.keys(settings)])].map((name) => {
    const made = assignments.find((assignment) => assignment.name === name);
    const value = effectiveValue(name, settings);
    const otherwise = name in styled ? `the ${settings.juliaStyle} style` : "default";
    const shown = typeof value === "string" ? `"${value}"` : String(value ?? "unset");
    return [name, shown, made === undefined ? otherwise : sourceOf(made)];
  });
  const widths = [0, 1].map((column) => Math.max(...rows.map((row) => row[column].length)) + 2);
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join(""));
  lines.push(...unheededRunic(path, project, settings));
  if (rule !== undefined) lines.push(`${path} is ${describeRule(rule)}`);
  return `${lines.join("\n")}\n`;
}
