// The checks that any value from outside must pass, whichever part of the app receives it.
import * as z from 'zod';
import { isMoney, type Money } from './money.ts';

export const amount = z.custom<Money>(isMoney, 'must be a whole amount of zero or more');

export const serial = z.int().positive();

export const shortText = z.string().trim().normalize().max(200, 'must be at most 200 characters');

export const requiredText = shortText.min(1, 'cannot be empty');

export const longText = z.string().trim().max(20_000, 'must be at most 20,000 characters');

export const code = z.string().min(1, 'cannot be empty');
