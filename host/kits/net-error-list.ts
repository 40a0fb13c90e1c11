export { WebNetErrorList } from '../web/requests/net-error-list.js';
