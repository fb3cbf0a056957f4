export const DEFAULT_LANE = 'default';
export const BULK_LANE = 'bulk';

/** Recipients per page of an audience. A larger audience takes the bulk lane. */
export const PAGE_SIZE = 1000;
