import type { LaunchOptions } from '@playwright/test';

const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

/** TRIBAND_CHROMIUM if set; else the packaged Chromium on Linux x64, and the installed Chrome elsewhere. */
export async function launchOptions(): Promise<LaunchOptions> {
  if (process.env.TRIBAND_CHROMIUM) return { executablePath: process.env.TRIBAND_CHROMIUM, args: QUIET };
  if (process.platform !== 'linux' || process.arch !== 'x64') return { channel: 'chrome', args: QUIET };
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), args: QUIET };
}
