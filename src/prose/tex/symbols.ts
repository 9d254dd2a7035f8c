// What TeX's commands stand for in Unicode.

/** Reads `name sign name sign …`. */
function table(pairs: string): Map<string, string> {
  const words = pairs.trim().split(/\s+/);
  return new Map(words.flatMap((name, at) => (at % 2 ? [] : [[name, words[at + 1] ?? ""]])));
}

/** Signs that stand close to their neighbours. */
export const SYMBOLS = table(`
  alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
  kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ
  omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
  infty ∞ partial ∂ nabla ∇ emptyset ∅ varnothing ∅ forall ∀ exists ∃ neg ¬ lnot ¬ top ⊤ bot ⊥
  ell ℓ aleph ℵ Re ℜ Im ℑ prime ′ sum ∑ prod ∏ int ∫ bigcup ⋃ bigcap ⋂ dots … ldots … cdots ⋯
  vdots ⋮ ddots ⋱ langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ lbrace { rbrace }
  lbrack [ rbrack ] vert | lvert | rvert | Vert ‖ lVert ‖ rVert ‖ | ‖ backslash \\ colon :
  { { } } $ $ % % # # & & _ _`);

/** Signs that have a space on either side. */
export const OPERATORS = table(`
  times × cdot · div ÷ pm ± mp ∓ circ ∘ ast ∗ star ⋆ bullet • oplus ⊕ otimes ⊗ cup ∪ cap ∩
  setminus ∖ wedge ∧ land ∧ vee ∨ lor ∨ le ≤ leq ≤ ge ≥ geq ≥ lt < gt > ne ≠ neq ≠ ll ≪ gg ≫
  approx ≈ sim ∼ simeq ≃ cong ≅ equiv ≡ propto ∝ prec ≺ succ ≻ preceq ⪯ succeq ⪰ in ∈ notin ∉
  ni ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ mid | vdash ⊢ to → rightarrow → longrightarrow ⟶
  gets ← leftarrow ← leftrightarrow ↔ mapsto ↦ Rightarrow ⇒ implies ⟹ Leftarrow ⇐
  Leftrightarrow ⇔ iff ⟺ bmod mod mod mod`);

/** Combining marks. */
export const ACCENTS = table(`
  vec \u20d7 overrightarrow \u20d7 hat \u0302 widehat \u0302 bar \u0304 overline \u0305
  tilde \u0303 dot \u0307 ddot \u0308`);

export const BLACKBOARD = table("C ℂ N ℕ P ℙ Q ℚ R ℝ Z ℤ");

/** The brackets of each kind of matrix. */
export const MATRICES = table("matrix [] bmatrix [] pmatrix () vmatrix || cases {}");

const names = (list: string): Set<string> => new Set(list.split(" "));

export const FUNCTIONS = names(
  "arccos arcsin arctan arg cos cosh deg det dim exp gcd inf lg lim ln log max min sin sinh sup tan tanh",
);

/** Commands whose argument is words, and not a product of variables. */
export const TEXT_COMMANDS = names(
  "text textrm textit textbf texttt mbox hbox mathrm mathtt mathsf mathit operatorname",
);

export const SPACES = new Set([" ", ...names(", : ; quad qquad thinspace")]);

/** Commands that change only the size or the face of what follows. */
export const UNSEEN = names(
  "! left right big Big bigg Bigg bigl bigr Bigl Bigr limits nolimits displaystyle textstyle " +
    "rm bf it mathbf mathcal mathfrak boldsymbol nonumber",
);
