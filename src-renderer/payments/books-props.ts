import type { Books } from '../../src-core/api/payments.ts';

export interface BooksProps {
  projectId: number;
  currency: string;
  books: Books;
}
