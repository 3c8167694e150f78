import { serve } from '../worker/serve.ts';
import { PAGE_OPERATIONS } from './operations.ts';

serve(PAGE_OPERATIONS);
