import definitions from 'proj4js-definitions';

const GRS80 = '+ellps=GRS80 +towgs84=0,0,0';
const utm = (zone: number, south = false): string => `+proj=utm +zone=${zone}${south ? ' +south' : ''} ${GRS80}`;

/** Codes that ArcGIS and early web maps use for Web Mercator. */
const WEB_MERCATOR = [900913, 102100, 102113, 3785];

/** Systems in wide use that are newer than the package's list. Parameters are from the EPSG registry. */
function recent(code: number): string | undefined {
  if (code === 7844) return `+proj=longlat ${GRS80}`; // GDA2020
  if (code >= 7846 && code <= 7859) return utm(code - 7800, true); // GDA2020 / MGA
  if (code >= 7791 && code <= 7793) return utm(code - 7759); // RDN2008 / UTM
  if (code === 9377) return `+proj=tmerc +lat_0=4 +lon_0=-73 +k=0.9992 +x_0=5000000 +y_0=2000000 ${GRS80}`; // Colombia
  if (code === 9793) return epsgDefinition(2154); // RGF93 v2 / Lambert-93
  if (code === 9794) return epsgDefinition(2154); // RGF93 v2b / Lambert-93
  if (code === 4979) return epsgDefinition(4326); // WGS 84 with heights
  if (code === 7415) return epsgDefinition(28992); // Dutch RD with heights
  if (code === 7405) return epsgDefinition(27700); // British National Grid with heights
  return WEB_MERCATOR.includes(code) ? epsgDefinition(3857) : undefined;
}

/** The PROJ string of an EPSG code. */
export function epsgDefinition(code: number): string | undefined {
  const listed = recent(code) ?? definitions.find(([name]) => name === `EPSG:${code}`)?.[1];
  // NAD27's own shift needs grid files; this is EPSG's mean shift for the contiguous United States.
  return listed?.replace('+datum=NAD27', '+ellps=clrk66 +towgs84=-8,160,176');
}
