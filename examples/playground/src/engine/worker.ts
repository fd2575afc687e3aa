import type {Job} from './protocol'
import {render} from './render'

addEventListener('message', ({data}: MessageEvent<Job>) => postMessage(render(data)))
