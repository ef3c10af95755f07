import { gradeCommand } from './grade.js';
import { validateCommand } from './validate.js';

export const COMMANDS = [gradeCommand, validateCommand];
