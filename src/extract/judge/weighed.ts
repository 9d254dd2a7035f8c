import type { Setting } from "./setting.js";

/** The score at which a candidate is taken. */
export const PASS = 4;

export interface Weighed {
  setting: Setting;
  score: number;
  /** A weight of 0 is a class, which settles the matter. */
  reasons: { weight: number; text: string }[];
  isDecided: boolean;
}

export const passes = ({ score }: Weighed): boolean => score >= PASS;

export function adjust(weighed: Weighed, weight: number, text: string): void {
  if (weighed.isDecided) return;
  weighed.score += weight;
  weighed.reasons.push({ weight, text });
}
