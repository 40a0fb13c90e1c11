// Test files share a worker, so each gets new copies of our modules and of the state in them. Packages stay loaded.
import { vi } from 'vitest';

vi.resetModules();
