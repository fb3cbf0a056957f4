export { deadLetterTracker, receiptTracker, webhookTracker } from './tracker.ts';
