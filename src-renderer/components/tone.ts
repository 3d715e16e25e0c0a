/** Each has a `tone-` class that sets --tone and --tone-soft. */
export type Tone = 'neutral' | 'accent' | 'warning' | 'danger';
