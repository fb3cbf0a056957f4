export { Outlet } from './outlet.ts';
export { sender } from './sender.ts';
