import type { CourseView } from "../../engine";

/** A text box. Its name is used in links and files, and must never change. */
export interface Input {
  name: string;
  label: string;
  hint: string;
  /** What a blank box stands for. */
  blank?: string;
  narrow?: boolean;
}

/** One entry of a topic's menu of views. */
export interface Subject {
  view: CourseView;
  title: string;
  inputs: Input[];
  /** What the transport's skip button goes to. */
  skip?: string;
  beside?: boolean;
  points?: boolean;
  /** The step that a pick goes to, in views where the two are one thing. */
  stepOf?(pick: number[]): number;
}

export const GROUP: Input = {
  name: "group",
  label: "Group G",
  hint: "Generators such as a = (1,2,3), b = (1,2), or a name such as M11",
};

export const SUBGROUP: Input = {
  name: "subgroup",
  label: "Subgroup H",
  hint: "Generators, or “fix 1, 2”",
  blank: "a point stabilizer",
};

export const BASE: Input = {
  name: "base",
  label: "Base",
  hint: "Points to fix first",
  blank: "automatic",
  narrow: true,
};

/** The groups that several topics have examples of. */
export const CUBE = "a = (1,2,3,4)(5,6,7,8), b = (2,4,5)(3,8,6)";
export const S4 = "a = (1,2,3,4), b = (1,2)";
export const SQUARE = "r = (1,2,3,4), s = (2,4)";
export const FANO = "a = (1,2,3,4,5,6,7), b = (2,3)(4,7)";
