// csv-parse uses Node's global Buffer. The build gives the page this one in its place.
export { Buffer } from 'buffer';
