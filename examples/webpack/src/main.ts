/// <reference types="prefmt/files" />
import receipt from './receipt.fmt'

const items = [
  { title: 'Salt & pepper', price: 4.5 },
  { title: 'Teapot', price: '1250.00' },
]

console.log(receipt({ name: '<Ada>', items }))
