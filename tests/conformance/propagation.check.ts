import { expect, test } from 'vitest';
import { linkLosses, type LinkModel } from '../../src/radio/link-losses';
import { rainCoefficients } from '../../src/radio/standards/rain';
import { readRows } from './data';

function expectWithin(actual: number, expected: number, relative: number, what: string): void {
  expect(Math.abs(actual / expected - 1), `${what}: ${actual} against ${expected}`).toBeLessThanOrEqual(relative);
}

const anyLink = { model: 'umi-los', distanceM: 100 } as const;

test('ITU-R P.676: 350 rows within 1e-9', () => {
  const rows = readRows('propagation', 'p676-validation.csv');
  expect(rows).toHaveLength(350);
  for (const row of rows) {
    const link = linkLosses({
      ...anyLink,
      ghz: row.f_ghz,
      dryPressureHpa: row.p_dry_hpa,
      kelvin: row.t_k,
      vapourGM3: row.rho_g_m3,
    });
    expectWithin(link.oxygenDbPerKm, row.gamma_o_db_km, 1e-9, `oxygen at ${row.f_ghz} GHz`);
    expectWithin(link.vapourDbPerKm, row.gamma_w_db_km, 1e-9, `vapour at ${row.f_ghz} GHz`);
    expectWithin(link.gasDbPerKm, row.gamma_db_km, 1e-9, `both at ${row.f_ghz} GHz`);
  }
});

test('ITU-R P.838: 16 rows within 1e-6', () => {
  const rows = readRows('propagation', 'p838-validation.csv');
  expect(rows).toHaveLength(16);
  for (const row of rows) {
    const { f_ghz: ghz, rain_mm_h: rainMmH, tilt_deg: tiltDeg, elevation_deg: elevationDeg } = row;
    const { k, alpha } = rainCoefficients(ghz, tiltDeg, elevationDeg);
    const place = `at ${ghz} GHz and ${rainMmH} mm/h`;
    expectWithin(k, row.k, 1e-6, `k ${place}`);
    expectWithin(alpha, row.alpha, 1e-6, `α ${place}`);
    expectWithin(
      linkLosses({ ...anyLink, ghz, rainMmH, tiltDeg, elevationDeg }).rainDbPerKm,
      row.gamma_r_db_km,
      1e-6,
      `loss ${place}`,
    );
  }
});

test('ITU-R P.838 Table 5: 105 rows within their rounding', () => {
  const rows = readRows('propagation', 'p838-table5.csv');
  expect(rows).toHaveLength(105);
  for (const row of rows) {
    const tolerance = row.f_ghz < 4 ? 2e-3 : 5e-4;
    for (const [polarisation, tiltDeg] of Object.entries({ H: 0, V: 90 })) {
      const { k, alpha } = rainCoefficients(row.f_ghz, tiltDeg);
      expectWithin(k, row[`k${polarisation}`], tolerance, `k${polarisation} at ${row.f_ghz} GHz`);
      expectWithin(alpha, row[`alpha${polarisation}`], tolerance, `α${polarisation} at ${row.f_ghz} GHz`);
    }
  }
});

test('3GPP TR 38.901: 24 rows within 1e-4 dB', () => {
  type Row = Record<'scenario' | 'condition', string> &
    Record<'f_ghz' | 'd2d_m' | 'h_bs_m' | 'h_ut_m' | 'pathloss_db', number>;
  const rows = readRows<Row>('propagation', 'tr38901-pathloss-validation.csv');
  expect(rows).toHaveLength(24);
  for (const row of rows) {
    const model = `${row.scenario}-${row.condition}`.toLowerCase() as LinkModel;
    const link = linkLosses({
      model,
      ghz: row.f_ghz,
      distanceM: row.d2d_m,
      txHeightM: row.h_bs_m,
      rxHeightM: row.h_ut_m,
    });
    expect(Math.abs(link.pathLossDb - row.pathloss_db), `${model} at ${row.d2d_m} m`).toBeLessThanOrEqual(1e-4);
  }
});
