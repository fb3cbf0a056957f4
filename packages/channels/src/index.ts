export { smtp } from './smtp.ts';
export { twilio } from './twilio.ts';
export { webhook } from './webhook.ts';
