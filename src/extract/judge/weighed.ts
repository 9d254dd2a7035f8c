import type { Reason } from "../extraction.js";
import type { Setting } from "./setting.js";

/** The score at which a candidate is taken. */
export const PASS = 4;

export interface Weighed {
  setting: Setting;
  score: number;
  reasons: Reason[];
  isDecided: boolean;
}

export const passes = ({ score }: Weighed): boolean => score >= PASS;

export function adjust(weighed: Weighed, weight: number, text: string): void {
  if (weighed.isDecided) return;
  weighed.score += weight;
  weighed.reasons.push({ weight, text });
}
